package dev.nerode.batch;

import dev.nerode.automata.BudgetExceededException;
import dev.nerode.diagnostic.InputException;
import dev.nerode.format.Expectation;
import dev.nerode.format.jvm.AnswerFiles;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.submission.SubmittedFile;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An answer's file. The answer is read again if memory ran short, so a class of any size fits. */
public final class Work {
  private final String path;
  private final Supplier<Reading> reader;
  private volatile @Nullable SoftReference<Answer> kept;

  /** {@code reader} may be called again, on any thread, for as long as the result is in use. */
  public Work(String path, Supplier<Reading> reader) {
    this.path = path;
    this.reader = reader;
  }

  /** A submitted file, as an answer to an exercise. */
  public static Work of(SubmittedFile file, Exercise exercise) {
    return new Work(file.path(), () -> AnswerFiles.read(file.read(), expectation(exercise)));
  }

  /** What an exercise tells the readers. */
  public static Expectation expectation(Exercise exercise) {
    return new Expectation(
        exercise.alphabet(), exercise.settings().plus(), exercise.kind() == AnswerKind.TEXT);
  }

  public String path() {
    return path;
  }

  /** Reads and grades the file. Whatever goes wrong, the batch goes on. */
  public Grade grade(Exercise exercise) {
    try {
      Reading reading = reader.get();
      kept = new SoftReference<>(reading.answer());
      return Grader.grade(exercise, reading);
    } catch (InputException e) {
      return Grade.refused(e.diagnostics());
    } catch (BudgetExceededException e) {
      return Grade.refused(List.of(e.diagnostic()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      kept = null;
      return Grade.failed(e);
    }
  }

  Optional<Answer> answer() {
    SoftReference<Answer> reference = kept;
    return reference == null
        ? Optional.empty()
        : Optional.ofNullable(reference.get()).or(() -> Optional.of(reader.get().answer()));
  }
}
