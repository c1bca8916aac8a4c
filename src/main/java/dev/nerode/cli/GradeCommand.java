package dev.nerode.cli;

import dev.nerode.bank.Course;
import dev.nerode.batch.ClassGrader;
import dev.nerode.batch.ClassResults;
import dev.nerode.batch.Overrides;
import dev.nerode.batch.StudentGrader;
import dev.nerode.batch.Workers;
import dev.nerode.diagnostic.InputException;
import dev.nerode.report.ClassReports;
import dev.nerode.report.ClassSummary;
import dev.nerode.report.OutputFolder;
import dev.nerode.submission.Download;
import dev.nerode.submission.FileMatcher;
import dev.nerode.text.English;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode grade}. */
@Command(
    description = "Grade a class's submissions, and write grades and feedback.",
    footer = {
      "",
      "Examples:",
      "  nerode grade submissions-sample",
      "  nerode grade submissions.zip --config homework-1.yaml --out homework-1"
    })
final class GradeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "PATH",
      description = "A course platform's download, or a folder with a folder for each student.")
  private String path;

  @Mixin private CourseOption config;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results go. By default ./grades.")
  private String out = "grades";

  @Mixin private OverridesOption decisions;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many answers to grade at once. By default one a core.")
  private @Nullable Integer threads;

  GradeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Workers workers = workers();
    Course course = config.load(console);
    Path target = console.resolve(out);
    refuseForeignFiles(target);
    Overrides overrides = decisions.load(course, out, console);
    FileMatcher matcher = StudentGrader.matcher(course, course.assignment());
    try (Download download =
            Download.open(
                console.resolve(path), new Download.Options(matcher, null, Set.of(target)));
        OutputFolder folder = OutputFolder.open(target, out, console::report)) {
      ClassResults results;
      try (Progress progress = new Progress(console, "Grading", download.submissions().size())) {
        results = ClassGrader.grade(course, download, matcher, overrides, workers, progress::step);
        ClassReports.write(results, folder, workers);
      }
      decisions.keep(overrides, out, folder, console);
      folder.commit();
      ClassSummary.write(results, console.out());
      console.out().line();
      console
          .out()
          .line(
              "Open "
                  + Path.of(out, "index.html")
                  + " for the class report. Beside it are grades.csv, results.json and feedback/.");
    }
    return ExitCode.DONE;
  }

  private Workers workers() {
    if (threads != null && threads < 1) {
      throw new InputException("usage", "--threads must be at least 1.");
    }
    return threads == null ? Workers.standard() : new Workers(threads);
  }

  /** A folder with no results of ours may hold the user's own files under the same names. */
  private void refuseForeignFiles(Path target) {
    List<String> present =
        ClassReports.ALWAYS_WRITTEN.stream()
            .filter(name -> Files.exists(target.resolve(name)))
            .toList();
    if (!present.isEmpty() && !present.contains(ClassReports.RESULTS)) {
      throw new InputException(
              "cannot-write",
              "This folder holds "
                  + English.and(present)
                  + ", but no "
                  + ClassReports.RESULTS
                  + " of an earlier run. Move them away, or choose another folder with --out, so"
                  + " that nothing of yours is replaced.")
          .inFile(out);
    }
  }
}
