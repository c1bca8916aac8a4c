package dev.nerode.bank;

import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Settings;
import dev.nerode.grading.Task;
import dev.nerode.kind.Mention;
import dev.nerode.kind.TaskType;
import dev.nerode.step.Step;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An exercise as a bank has it. What could not be read is null, and has been reported.
 *
 * @param points in hundredths
 * @param mentions every word, symbol, expression and automaton in it, the examples included
 * @param own the settings written in the exercise
 * @param settings those that apply to it, the config's included
 */
@InAlphabet
@AgreesWithLanguage
public record ExerciseSpec(
    Node.Mapping source,
    @Pattern(
            regexp = "|[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]{0,99}",
            message =
                "An id is also a file's name, so it may hold only letters, digits, '.', '-' and"
                    + " '_', and must start with a letter or a digit.")
        String id,
    String title,
    String prompt,
    @Nullable AnswerKind answer,
    @Nullable Alphabet alphabet,
    @Min(value = 1, message = SOME_POINTS) int points,
    @Nullable TaskType type,
    @Nullable Task task,
    @Nullable Answer model,
    List<Mention> accepts,
    List<Mention> rejects,
    List<Mention> mentions,
    List<Supplier<List<Step>>> echoes,
    @Min(value = 1, message = "'max-states' must be at least 1.") @Nullable Integer maxStates,
    boolean minimal,
    @Valid SettingsSpec own,
    Settings settings)
    implements Identified {
  static final String SOME_POINTS = "'points' must be more than 0.";

  /** The exercise, once no fault has been found. */
  Exercise toExercise() {
    return new Exercise(
        id,
        title,
        prompt,
        Objects.requireNonNull(answer),
        Objects.requireNonNull(alphabet),
        points,
        Objects.requireNonNull(task),
        accepts.stream().map(Mention::text).toList(),
        rejects.stream().map(Mention::text).toList(),
        new Exercise.SizeLimit(maxStates, minimal),
        settings,
        model);
  }
}
