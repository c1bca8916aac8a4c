package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Task;
import dev.nerode.kind.Mention;
import dev.nerode.text.Alphabet;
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
      Task task = exercise.task();
      Alphabet alphabet = exercise.alphabet();
      if (task == null
          || alphabet == null
          || exercise.answer() == null
          || !exercise.mentions().stream().allMatch(word -> alphabet.spells(word.text()))) {
        return List.of();
      }
      List<Diagnostic> faults = new ArrayList<>();
      exercise.accepts().stream()
          .filter(word -> isJudged(task, word, false))
          .forEach(word -> faults.add(disagreement(word, "accepts", "is not")));
      exercise.rejects().stream()
          .filter(word -> isJudged(task, word, true))
          .forEach(word -> faults.add(disagreement(word, "rejects", "is")));
      faults.addAll(task.verify(exercise.toExercise(), exercise::placeOf));
      return faults;
    }

    private static boolean isJudged(Task task, Mention word, boolean accepted) {
      return task.reference().flatMap(it -> it.accepts(word.text())).equals(Optional.of(accepted));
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
