package dev.nerode.kind.regular.verdict;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reference;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Fingerprint;
import dev.nerode.text.Values;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A regular language as an exercise's reference. */
record Language(Dfa minimal) implements Reference {
  @Override
  public String fingerprint() {
    return Fingerprint.of(minimal);
  }

  @Override
  public String fingerprintOf(Answer answer, Budget budget) {
    return AnswerLanguage.of(RegularAnswer.of(answer), minimal.alphabet(), budget).fingerprint();
  }

  @Override
  public Optional<Boolean> accepts(String word) {
    return Optional.of(minimal.accepts(word));
  }

  @Override
  public Map<String, @Nullable Object> sealed(Exercise exercise, String salt, boolean withWords) {
    Map<String, @Nullable Object> seal =
        Values.object("salt", salt, "fingerprint", Fingerprint.salted(minimal, salt));
    if (withWords) {
      seal.put("accepts", WordSample.of(minimal, exercise.accepts()));
      seal.put("rejects", WordSample.of(minimal.complement(), exercise.rejects()));
    }
    return seal;
  }
}
