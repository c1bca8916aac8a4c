package dev.nerode.kind.regular.verdict;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reference;
import dev.nerode.grading.RuleCheck;
import dev.nerode.grading.Task;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A task on regular languages, whose answers are held against the {@link Rules}. */
public interface RegularTask extends Task {
  /**
   * The minimal DFA of the language that a right answer has, where there is one and it is known.
   */
  default Optional<Dfa> language() {
    return Optional.empty();
  }

  @Override
  default Optional<Reference> reference() {
    return language().map(Language::new);
  }

  @Override
  default void checkRules(Exercise exercise, Answer answer, boolean right, RuleCheck check) {
    if (answer instanceof RegularAnswer regular) {
      new Rules(exercise, check).apply(regular, right);
    }
  }

  @Override
  default List<Diagnostic> verify(Exercise exercise, Function<String, Place> placeOf) {
    return language()
        .flatMap(language -> StateLimits.forDfa(exercise, language))
        .map(fault -> fault.at(placeOf.apply("max-states")))
        .stream()
        .toList();
  }

  @Override
  default Optional<Diagnostic> tooFewStates(Exercise exercise, Answer model) {
    return language()
        .flatMap(language -> StateLimits.forModel(exercise, language, RegularAnswer.of(model)));
  }
}
