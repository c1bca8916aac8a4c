package dev.nerode.grading;

import dev.nerode.text.Alphabet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One exercise, ready to grade.
 *
 * @param points in hundredths
 * @param accepts examples for the student, as are {@code rejects}
 * @param model the teacher's own model answer; null where the task is to build one
 */
public record Exercise(
    String id,
    String title,
    String prompt,
    AnswerKind kind,
    Alphabet alphabet,
    int points,
    Task task,
    List<String> accepts,
    List<String> rejects,
    SizeLimit sizeLimit,
    Settings settings,
    @Nullable Answer model) {
  /**
   * How large an automaton may be.
   *
   * @param maxStates null for no limit
   */
  public record SizeLimit(@Nullable Integer maxStates, boolean minimal) {
    public static final SizeLimit NONE = new SizeLimit(null, false);
  }

  /** Whether an answer is judged by what it writes, and not by what it accepts. */
  public boolean hasOutputs() {
    return kind.has(AnswerKind.Trait.OUTPUT) || task.asksForOutputs();
  }

  /** This exercise for other points, in hundredths. */
  public Exercise worth(int otherPoints) {
    return new Exercise(
        id,
        title,
        prompt,
        kind,
        alphabet,
        otherPoints,
        task,
        accepts,
        rejects,
        sizeLimit,
        settings,
        model);
  }
}
