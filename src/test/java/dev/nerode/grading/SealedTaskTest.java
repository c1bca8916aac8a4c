package dev.nerode.grading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.regular.automata.Fingerprint;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.kind.regular.verdict.SealedLanguage;
import java.util.List;
import org.junit.jupiter.api.Test;

class SealedTaskTest {
  private static final Exercise OPEN =
      Samples.exercise("answer: any, alphabet: [a, b], language: {ends-with: ab}");
  private static final SealedLanguage SEAL =
      new SealedLanguage(
          "salt",
          Fingerprint.salted(((RegularTask) OPEN.task()).language().orElseThrow(), "salt"),
          List.of("ab", "aab", "bab", "abab"),
          List.of("", "a", "ba", "aba"));

  private static Exercise with(Exercise open, Task task) {
    return new Exercise(
        "sealed",
        "",
        "",
        open.kind(),
        open.alphabet(),
        1000,
        task,
        List.of(),
        List.of(),
        open.sizeLimit(),
        open.settings(),
        null);
  }

  private static Grade grade(String answer) {
    return Samples.grade(with(OPEN, new SealedTask(SEAL)), answer);
  }

  @Test
  void theHashDecidesAndTheWordsExplain() {
    assertThat(grade("(b|a)*ab").score()).isEqualTo(1000);
    Grade wrong = grade("a|ba|aba|cc|ab");
    assertThat(wrong.score()).isZero();
    assertThat(wrong.evidence(Evidence.Fault.WRONGLY_ACCEPTED))
        .extracting(Evidence::word)
        .containsExactly("a", "ba", "cc");
    assertThat(wrong.evidence(Evidence.Fault.WRONGLY_REJECTED))
        .extracting(Evidence::word)
        .containsExactly("aab", "bab", "abab");
    assertThat(wrong.hints()).isEmpty();
    assertThat(grade("ab").hints()).isEmpty();
    assertThat(grade("(a|b)*").hints()).isEmpty();
  }

  @Test
  void aMistakeBeyondTheListIsStillAMistake() {
    Grade grade = grade("(a|b)*ab|bbb");
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(Samples.hints(grade, HintLevel.REPAIR))
        .singleElement()
        .asString()
        .startsWith("The answer is right on the 8 words");
  }

  @Test
  void aSealedTaskShowsItsGivenAndNoRepair() {
    Exercise open = Samples.exercise("task: to-automaton, alphabet: ab, given: {regex: ab}");
    Task sealed = new SealedTask(open.task());
    assertThat(sealed.given()).isNotEmpty().isEqualTo(open.task().given());
    assertThat(sealed.statement()).isNotEmpty().isEqualTo(open.task().statement());
    assertThat(sealed.instructions()).isNotEmpty().isEqualTo(open.task().instructions());
    assertThat(sealed.reference()).isEmpty();
    assertThat(Solution.of(with(open, sealed))).isEmpty();
    assertThat(sealed.isSealed()).isTrue();
    assertThat(Samples.grade(with(open, sealed), Samples.drawing(3, "12", "0a1 1b2")).hints())
        .isEmpty();
    assertThat(Samples.hints(Samples.grade(with(open, sealed), "ab"), HintLevel.VERDICT))
        .containsExactly("The answer is still an expression, which earns nothing.");
  }
}
