package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Task;
import dev.nerode.kind.Mention;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.text.Notation;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An exercise's examples and its limit on states hold for its language. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = AgreesWithLanguage.Validator.class)
public @interface AgreesWithLanguage {
  String message() default "";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Keeps quiet while a symbol is foreign, since the language is then not the one meant. */
  final class Validator extends FaultFinder<AgreesWithLanguage, ExerciseSpec> {
    public Validator() {}

    @Override
    protected List<Diagnostic> faults(ExerciseSpec exercise) {
      Dfa language = Optional.ofNullable(exercise.task()).flatMap(Task::language).orElse(null);
      if (language == null
          || !exercise.mentions().stream()
              .allMatch(word -> language.alphabet().spells(word.text()))) {
        return List.of();
      }
      List<Diagnostic> faults = new ArrayList<>();
      exercise.accepts().stream()
          .filter(word -> !language.accepts(word.text()))
          .forEach(word -> faults.add(disagreement(word, "accepts", "is not")));
      exercise.rejects().stream()
          .filter(word -> language.accepts(word.text()))
          .forEach(word -> faults.add(disagreement(word, "rejects", "is")));
      if (language.size() == 1
          && exercise.task() instanceof LanguageTask task
          && !task.description().holdsSolution()) {
        faults.add(
            Diagnostic.warning(
                    "trivial-language",
                    (language.isAccepting(0) ? "Every" : "No")
                        + " string fits this description. Check that its parts agree.")
                .at(exercise.placeOf("language")));
      }
      Integer most = exercise.maxStates();
      boolean omitsDeadState =
          language.size() > 1
              && language.deadState() >= 0
              && exercise.settings().penalties().missingTransition() == 0;
      int needed = language.size() - (omitsDeadState ? 1 : 0);
      if (exercise.answer() == AnswerKind.DFA && most != null && most > 0 && most < needed) {
        faults.add(
            Diagnostic.error(
                    "max-states",
                    "No DFA for this language has fewer than "
                        + needed
                        + " states. Raise 'max-states', or ask for an NFA.")
                .at(exercise.placeOf("max-states")));
      }
      return faults;
    }

    private static Diagnostic disagreement(Mention word, String list, String verb) {
      return Diagnostic.error(
              "wrong-example",
              Notation.quoted(word.text())
                  + " is listed under '"
                  + list
                  + "', but it "
                  + verb
                  + " in the language. Correct the example or the language.")
          .at(word.place());
    }
  }
}
