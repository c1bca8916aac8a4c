package dev.nerode.batch.student;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.batch.Workers;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.regular.RegularAnswer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class WorkTest {
  private static final Exercise EXERCISE = Samples.dfa("contains: a");

  @Test
  void ourOwnFaultOnOneAnswerSendsItToAPersonAndTheBatchGoesOn() {
    List<Work> files =
        List.of(
            new Work(
                "first",
                () -> {
                  throw new ArrayIndexOutOfBoundsException();
                }),
            new Work(
                "second",
                () ->
                    new Reading(
                        new RegularAnswer.Automaton(Samples.drawing(2, "1", "0a1 0b0 1a1 1b1")),
                        "",
                        List.of())));
    List<Grade> grades = new Workers(2).map(2, i -> files.get(i).grade(EXERCISE));
    assertThat(grades)
        .extracting(Grade::status)
        .containsExactly(Status.NEEDS_REVIEW, Status.CORRECT);
    assertThat(grades.get(0).diagnostics().get(0).message()).contains("The fault is ours");
    assertThat(files.get(0).answer()).isEmpty();
    assertThat(files.get(1).answer()).isPresent();
  }

  @Test
  void anAnswerIsReadAgainOnlyFromTheBytesThatWereGraded() {
    String graded = "start: p\naccept: q\ntransitions: {p: {a: q, b: p}, q: {a: q, b: q}}";
    AtomicReference<Optional<String>> file = new AtomicReference<>(Optional.of(graded));
    Work work =
        Work.of(
            "one.yaml",
            () ->
                file.get()
                    .orElseThrow(() -> new InputException("cannot-read", "Gone."))
                    .getBytes(StandardCharsets.UTF_8),
            EXERCISE);
    assertThat(work.grade(EXERCISE).status()).isEqualTo(Status.CORRECT);
    work.forget();
    assertThat(work.answer().flatMap(Answer::drawn)).isPresent();
    for (Optional<String> later :
        List.of(
            Optional.of(graded.replace("accept: q", "accept: p")),
            Optional.of(""),
            Optional.<String>empty())) {
      file.set(later);
      assertThat(work.answer()).get().asString().contains("changed or went missing");
      assertThat(work.answer().flatMap(Answer::drawn)).isEmpty();
    }
  }
}
