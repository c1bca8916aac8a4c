package dev.nerode.api;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.batch.student.Work;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.jvm.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Grades answers to the exercises of one course. Load it once; any number of threads may share it.
 *
 * <pre>{@code
 * Outcome outcome = Nerode.builtIn().grade("even-0", Files.readAllBytes(Path.of("answer.jff")));
 * }</pre>
 */
public final class Nerode {
  private final Course course;

  private Nerode(Course course) {
    this.course = course;
  }

  /** The built-in bank, with the default settings. */
  public static Nerode builtIn() {
    return new Nerode(Courses.builtIn());
  }

  /**
   * The course of a {@code grading-config.yaml}.
   *
   * @throws IllegalArgumentException if the config or its bank has faults; the message has a line
   *     for each
   */
  public static Nerode load(Path config) {
    return new Nerode(orRefuse(() -> Courses.load(config, config.toString())));
  }

  /** The ids of the config's exercises, or of the whole bank if it lists none. */
  public List<String> exercises() {
    return course.assignment().stream().map(entry -> entry.exercise().id()).toList();
  }

  /**
   * Grades the content of a file, in any format that Nerode reads, with the hints of {@code
   * grade}'s feedback. A faulty answer throws nothing: its outcome says what is wrong.
   *
   * @throws IllegalArgumentException if the bank has no such exercise
   */
  public Outcome grade(String exerciseId, byte[] answer) {
    Exercise exercise = orRefuse(() -> course.entry(exerciseId).exercise());
    Work work = new Work("", () -> Kinds.read(limited(answer), Expectation.of(exercise)));
    return new Outcome(
        work.grade(exercise).shownAt(exercise.settings().feedback().graded()), exercise.points());
  }

  private static byte[] limited(byte[] answer) {
    try {
      return InputFiles.read(new ByteArrayInputStream(answer));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> T orRefuse(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new IllegalArgumentException(
          e.diagnostics().stream().map(Diagnostic::toString).collect(Collectors.joining("\n")), e);
    }
  }
}
