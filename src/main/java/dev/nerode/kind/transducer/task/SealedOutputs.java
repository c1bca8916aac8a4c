package dev.nerode.kind.transducer.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Seals;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.transducer.TransducerAnswer;
import dev.nerode.kind.transducer.Transducers;
import dev.nerode.kind.transducer.machine.Behaviour;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.syntax.tree.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a machine by what a sealed pack holds of the reference. The hash and the first output
 * decide; the sample only explains.
 *
 * @param first null where no first output counts
 * @param writes every output of the reference
 * @param outputs for each of the {@code inputs}, without the first output
 */
record SealedOutputs(
    Style asked,
    String salt,
    String hash,
    @Nullable String first,
    List<String> writes,
    List<String> inputs,
    List<String> outputs)
    implements TransducerTask {
  static SealedOutputs read(Fields seal, Vocabulary vocabulary) {
    SealedOutputs task =
        new SealedOutputs(
            Transducers.styleOf(vocabulary.expected().kind()),
            Seals.salt(seal),
            Seals.fingerprint(seal),
            seal.text("first").orElse(null),
            texts(seal, "writes"),
            vocabulary.words(seal, "inputs").stream().map(Mention::text).toList(),
            texts(seal, "outputs"));
    if (task.inputs.size() != task.outputs.size()) {
      seal.fault(
          "bad-value",
          "The seal does not have one output for each input. Publish the pack again.",
          seal.placeOf("outputs"));
    }
    seal.finish();
    return task;
  }

  private static List<String> texts(Fields seal, String key) {
    return seal.list(key).stream()
        .flatMap(output -> seal.text(output, "an output").stream())
        .toList();
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    Transducer machine = TransducerAnswer.machineOf(answer);
    Behaviour own = Behaviour.of(machine, exercise.alphabet(), first != null, budget.part());
    String wantedFirst = own.first() == null ? null : first;
    if (own.hash(salt).equals(hash) && Objects.equals(own.first(), wantedFirst)) {
      return Assessment.correct(Certainty.PROVED, own.fingerprint(), List.of());
    }
    List<Evidence> evidence = new ArrayList<>();
    for (int i = 0; i < inputs.size() && evidence.size() < WORDS_SHOWN; i++) {
      String expected =
          exercise
              .alphabet()
              .join(
                  Stream.of(Objects.requireNonNullElse(wantedFirst, ""), outputs.get(i))
                      .filter(part -> !part.isEmpty())
                      .toList());
      if (!expected.equals(own.output(inputs.get(i)))) {
        evidence.add(TransducerTask.evidence(machine, own, inputs.get(i), expected));
      }
    }

    return Assessment.incorrect(
        Credit.WITHHELD,
        evidence,
        own.fingerprint(),
        evidence.isEmpty() ? List.of(Seals.noCounterexample(inputs.size())) : List.of(),
        StrayOutputs.in(own, writes));
  }

  @Override
  public boolean countsFirst() {
    return first != null;
  }

  @Override
  public String instructions() {
    return TransducerTask.howToWrite(asked, countsFirst());
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.empty();
  }

  @Override
  public Solution solution(Exercise exercise) {
    throw new IllegalStateException("A seal holds no solution.");
  }
}
