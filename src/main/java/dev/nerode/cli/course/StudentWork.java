package dev.nerode.cli.course;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.CourseFiles;
import dev.nerode.batch.overrides.Overrides;
import dev.nerode.batch.student.Candidates;
import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentGrader;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.batch.student.Work;
import dev.nerode.cli.machine.AnswerArgument;
import dev.nerode.cli.terminal.Console;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Settings;
import dev.nerode.submission.Attempt;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.submission.download.Download;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.match.Matches;
import dev.nerode.syntax.Expectation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code check} was asked to look at: one student's files, folders or typed expressions. */
final class StudentWork {
  private static final Student STUDENT = new Student("you", "");

  private final CourseFiles course;
  private final List<String> arguments;
  private final @Nullable Exercise chosen;
  private final Console console;
  private final Set<Diagnostic> warned = new HashSet<>();

  StudentWork(
      CourseFiles course, List<String> arguments, @Nullable String exerciseId, Console console) {
    this.course = course;
    this.arguments = arguments;
    this.console = console;
    // With no id this reads no exercise, but still refuses a config that is at fault.
    List<Exercise> named = read(Stream.ofNullable(exerciseId).toList());
    this.chosen = named.isEmpty() ? null : named.get(0);
  }

  /** The results at the self-check's level. A folder's include the exercises that it lacks. */
  StudentResults check() {
    boolean whole = arguments.stream().anyMatch(this::holdsFiles);
    StudentResults results = chosen != null && !whole ? named(chosen) : matched(whole);
    return results.shownAt(Settings.Feedback::selfCheck);
  }

  /** The files and folders to watch. */
  List<Path> files() {
    if (arguments.stream()
        .anyMatch(typed -> AnswerArgument.isExpression(typed) || typed.equals("-"))) {
      throw new InputException(
          "usage", "Only files and folders can be watched. Save the answer in a file.");
    }
    return arguments.stream().map(console::resolve).toList();
  }

  /** Reads just these exercises, and passes on each of the course's warnings once. */
  private List<Exercise> read(List<String> ids) {
    Course part = course.with(ids);
    part.warnings().stream().filter(warned::add).forEach(console::report);
    return ids.stream().map(id -> part.entry(id).exercise()).toList();
  }

  private boolean holdsFiles(String argument) {
    return !AnswerArgument.isExpression(argument)
        && (Files.isDirectory(console.resolve(argument))
            || argument.toLowerCase(Locale.ROOT).endsWith(".zip"));
  }

  private StudentResults named(Exercise exercise) {
    List<Result> results = new ArrayList<>();
    for (String argument : arguments) {
      if (!AnswerArgument.isExpression(argument)
          && !argument.equals("-")
          && !Files.exists(console.resolve(argument))) {
        throw new InputException("cannot-read", "There is no such file. Check its name.")
            .inFile(argument);
      }
      Work work =
          new Work(
              argument, () -> AnswerArgument.read(argument, Expectation.of(exercise), console));
      results.add(Candidates.grade(STUDENT, exercise, List.of(work)));
    }
    return new StudentResults(
        new Submission(STUDENT, List.of(Attempt.NONE), List.of(), ""), results, List.of());
  }

  private StudentResults matched(boolean whole) {
    if (arguments.stream().anyMatch(AnswerArgument::isExpression)) {
      throw new InputException(
          "usage", "Say which exercise the expression answers, with --exercise ID.");
    }
    List<String> ids =
        chosen != null
            ? List.of(chosen.id())
            : whole ? course.config().assignment(course.ids()) : course.ids();
    FileMatcher matcher = new FileMatcher(course.config().files(ids), course.ids());
    try (Download download =
        Download.ofStudent(
            STUDENT,
            arguments.stream().map(console::resolve).toList(),
            new Download.Options(matcher, null, Set.of()))) {
      Submission submission = download.submissions().get(0);
      Matches matches = matcher.match(submission);
      boolean expectsAll = whole && (chosen != null || !course.config().exercises().isEmpty());
      List<Exercise> exercises =
          read(
              ids.stream()
                  .filter(id -> expectsAll || matches.candidates().containsKey(id))
                  .toList());
      if (exercises.isEmpty()) {
        throw new InputException(
                "no-answers",
                "No file here is named after an exercise. Rename it, or say which exercise it"
                    + " answers with --exercise ID; 'nerode bank list' shows the ids.")
            .inFile(String.join(", ", arguments));
      }
      StudentResults results = StudentGrader.grade(submission, matches, exercises, Overrides.NONE);
      return chosen == null
          ? results
          : new StudentResults(submission, results.results(), submission.diagnostics());
    }
  }
}
