package dev.nerode.batch.student;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Fallback;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.result.Grade;
import dev.nerode.kinds.Kinds;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.syntax.Expectation;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** An answer's file. The answer is read again if memory ran short, so a class of any size fits. */
public final class Work {
  private static final Answer LOST =
      new Answer.Text(
          "This answer cannot be shown: its file changed or went missing after it was graded. The"
              + " score is for the file as it was. Grade again to see the file as it is now.");

  private final String path;
  private final Supplier<Reading> reader;
  private volatile @Nullable SoftReference<Answer> kept;
  private volatile boolean typed;

  /**
   * {@code reader} may be called again, on any thread, for as long as the result is in use. It must
   * then give the same answer, or throw.
   */
  public Work(String path, Supplier<Reading> reader) {
    this.path = path;
    this.reader = reader;
  }

  /** A submitted file, as an answer to an exercise. */
  public static Work of(SubmittedFile file, Exercise exercise) {
    return of(file.path(), file::read, exercise);
  }

  /** The same for any bytes. Those of a later read count only if they are those of the first. */
  static Work of(String path, Supplier<byte[]> content, Exercise exercise) {
    AtomicReference<Long> first = new AtomicReference<>();
    return new Work(
        path,
        () -> {
          byte[] bytes = content.get();
          Long checksum = checksum(bytes);
          if (!first.compareAndSet(null, checksum) && !checksum.equals(first.get())) {
            throw new InputException(
                Diagnostic.review("changed", "The file changed while it was graded. Grade again."));
          }
          return Kinds.read(bytes, Expectation.of(exercise));
        });
  }

  private static long checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (long) bytes.length << Integer.SIZE | crc.getValue();
  }

  public String path() {
    return path;
  }

  /** Reads and grades the file. Whatever goes wrong, the batch goes on. */
  public Grade grade(Exercise exercise) {
    return Fallback.of(
        () -> {
          Reading reading = reader.get();
          kept = new SoftReference<>(reading.answer());
          typed = reading.typed();
          return Grader.grade(exercise, reading);
        },
        this::failed);
  }

  private Grade failed(Throwable failure) {
    if (failure instanceof InputException input) {
      return Grade.refused(input.diagnostics());
    } else if (failure instanceof BudgetExceededException budget) {
      return Grade.refused(List.of(budget.diagnostic("file")));
    }
    kept = null;
    return Grade.failed(failure);
  }

  /** The answer that was graded; or, if it cannot be had again, a text that says so. */
  Optional<Answer> answer() {
    SoftReference<Answer> reference = kept;
    return reference == null
        ? Optional.empty()
        : Optional.ofNullable(reference.get())
            .or(() -> Optional.of(Fallback.of(() -> reader.get().answer(), failure -> LOST)));
  }

  /** See {@link Reading#typed}. */
  boolean isTyped() {
    return typed;
  }

  /** Lets go of the answer, as the collector does when memory runs short. */
  void forget() {
    Optional.ofNullable(kept).ifPresent(SoftReference::clear);
  }
}
