package dev.nerode.kind.transducer.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reference;
import dev.nerode.kind.transducer.TransducerAnswer;
import dev.nerode.kind.transducer.machine.Behaviour;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Draws;
import dev.nerode.text.Unseen;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A behaviour as an exercise's reference. */
record OutputsReference(Behaviour wanted) implements Reference {
  private static final int SHORTEST = 30;
  private static final int SCATTERED = 12;
  private static final int SCATTERED_LENGTH = 10;

  @Override
  public String fingerprint() {
    return wanted.fingerprint();
  }

  @Override
  public String fingerprintOf(Answer answer, Budget budget) {
    return Behaviour.of(
            TransducerAnswer.machineOf(answer), wanted.alphabet(), wanted.first() != null, budget)
        .fingerprint();
  }

  /**
   * What {@link SealedOutputs} reads. The sample is the same for every machine over an alphabet.
   */
  @Override
  public Map<String, @Nullable Object> sealed(Exercise exercise, String salt, boolean withWords) {
    Map<String, @Nullable Object> seal =
        Values.object("salt", salt, "fingerprint", wanted.withoutFirst().hash(salt));
    if (wanted.first() != null) {
      seal.put("first", wanted.first());
    }
    seal.put("writes", StrayOutputs.outputs(wanted));
    if (withWords) {
      List<String> words = sample(wanted.alphabet());
      seal.put("inputs", words);
      seal.put("outputs", words.stream().map(wanted.withoutFirst()::output).toList());
    }
    return seal;
  }

  private static List<String> sample(Alphabet alphabet) {
    List<List<String>> words = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < SHORTEST; i++) {
      words.add(
          Stream.concat(
                  words.get(i / alphabet.size()).stream(),
                  Stream.of(alphabet.symbol(i % alphabet.size())))
              .toList());
    }
    Draws draws = new Draws();
    for (int i = 0; i < SCATTERED; i++) {
      words.add(
          IntStream.range(0, SCATTERED_LENGTH)
              .mapToObj(at -> alphabet.symbol(draws.below(alphabet.size())))
              .toList());
    }
    return words.stream().map(alphabet::join).filter(Unseen.values()).toList();
  }
}
