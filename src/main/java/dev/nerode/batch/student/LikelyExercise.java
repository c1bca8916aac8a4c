package dev.nerode.batch.student;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reference;
import dev.nerode.grading.result.Status;
import dev.nerode.kinds.Kinds;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.syntax.Expectation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An exercise that a file seems to answer, though its name does not say so.
 *
 * @param isCorrect whether it would get full points, rather than just having the right language
 */
record LikelyExercise(Exercise exercise, boolean isCorrect) {
  /**
   * The exercises that the file's content fits. Languages are compared first, since grading it
   * against a whole bank would work out partial credit for each.
   *
   * @param tried those of the exercises to grade it against even if they give no language
   */
  static List<LikelyExercise> of(SubmittedFile file, List<Exercise> exercises, Set<String> tried) {
    Map<Expectation, Optional<String>> behaviours = new HashMap<>();
    List<LikelyExercise> likely = new ArrayList<>();
    for (Exercise exercise : exercises) {
      Optional<Reference> wanted = exercise.task().reference();
      boolean sameLanguage =
          wanted
              .flatMap(
                  reference ->
                      behaviours
                          .computeIfAbsent(
                              Expectation.of(exercise), it -> behaviour(file, it, reference))
                          .filter(reference.fingerprint()::equals))
              .isPresent();
      if (sameLanguage || (wanted.isEmpty() && tried.contains(exercise.id()))) {
        boolean correct = Work.of(file, exercise).grade(exercise).status() == Status.CORRECT;
        if (correct || sameLanguage) {
          likely.add(new LikelyExercise(exercise, correct));
        }
      }
    }
    boolean anyCorrect = likely.stream().anyMatch(LikelyExercise::isCorrect);
    return likely.stream().filter(it -> it.isCorrect == anyCorrect).toList();
  }

  /** Nothing for a file that cannot be read, for whatever reason: it is being listed anyway. */
  private static Optional<String> behaviour(
      SubmittedFile file, Expectation expected, Reference reference) {
    try {
      Answer answer = Kinds.read(file.read(), expected).answer();
      return Optional.of(reference.fingerprintOf(answer, Budget.standard()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return Optional.empty();
    }
  }
}
