package dev.nerode.cli.course;

import dev.nerode.bank.Course;
import dev.nerode.batch.ClassGrader;
import dev.nerode.batch.ClassResults;
import dev.nerode.batch.Workers;
import dev.nerode.batch.overrides.Overrides;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.Progress;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Author;
import dev.nerode.files.Destination;
import dev.nerode.files.Inputs;
import dev.nerode.files.OutputFolder;
import dev.nerode.report.ClassReports;
import dev.nerode.report.ClassSummary;
import dev.nerode.report.Output;
import dev.nerode.report.ResultsFolder;
import dev.nerode.report.ScoreChanges;
import dev.nerode.report.upload.Upload;
import dev.nerode.submission.Platform;
import dev.nerode.submission.download.Download;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.roster.Roster;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
      "  nerode grade submissions.zip --config homework-1.yaml --out homework-1",
      "  nerode grade submissions.zip --gradebook canvas.csv --column \"Homework 1\""
    })
public final class GradeCommand implements Callable<Integer> {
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

  @Option(
      names = "--platform",
      paramLabel = "NAME",
      description =
          "canvas, moodle, blackboard, brightspace, gradescope or folders. By default it is told"
              + " from the names in PATH.")
  private @Nullable Platform platform;

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "A CSV list of the class, which adds those who handed in nothing.")
  private @Nullable String roster;

  @Mixin private OverridesOption decisions;

  @Mixin private UploadOptions sheet;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many answers to grade at once. By default one a core.")
  private @Nullable Integer threads;

  public GradeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Workers workers = workers();
    Course course = config.load(console);
    List<Diagnostic> sealed = sealedWarning(course);
    sealed.forEach(console::report);
    List<String> assigned = course.config().assignment(course.ids());
    FileMatcher matcher = new FileMatcher(course.config().files(assigned), course.ids());
    Destination target =
        new Destination(console.resolve(out), out, inputs(course), console::report);
    // The lock comes first: the run before may be about to leave new overrides.
    try (OutputFolder folder = OutputFolder.open(target, Author.GRADE)) {
      ResultsFolder.claim(folder, console.resolve(path));
      Overrides overrides = decisions.load(course, folder, console);
      sheet.load(folder, console);
      try (Download download = open(course, matcher)) {
        ClassResults results;
        Upload upload;
        try (Progress progress = new Progress(console, "Grading", download.submissions().size())) {
          results =
              ClassGrader.grade(course, download, matcher, overrides, workers, progress::step);
          upload = sheet.prepare(results);
          results = results.with(upload.notices()).with(sealed);
          results = ClassReports.write(results, () -> upload.write(folder), folder, workers);
        }
        conclude(results, upload, folder);
      }
    }
    return ExitCode.DONE;
  }

  private void conclude(ClassResults results, Upload upload, OutputFolder folder) {
    Optional<ScoreChanges> changes =
        Optional.of(ClassReports.RESULTS)
            .filter(folder::has)
            .map(earlier -> new ScoreChanges(folder.placed(earlier), results));
    // Asked first, so that the commit records a file that was known only by its content.
    List<Diagnostic> stale = upload.stale(folder);
    folder.commit();
    stale.forEach(console::report);
    summarise(results, upload, changes);
  }

  private Inputs inputs(Course course) {
    Inputs inputs = CourseInputs.of(course, config, console);
    inputs.add("the download", console.resolve(path));
    rosterName(course).ifPresent(name -> inputs.add("the roster", console.resolve(name)));
    sheet.inputs(console).forEach(file -> inputs.add("the sheet to fill in", file));
    decisions.inputs(console).forEach(file -> inputs.add("the file of overrides", file));
    return inputs;
  }

  private Optional<String> rosterName(Course course) {
    return Optional.ofNullable(roster)
        .or(
            () ->
                CourseInputs.besideConfig(config.name(console), course.config().intake().roster()));
  }

  private Download open(Course course, FileMatcher matcher) {
    Optional<String> configName = config.name(console);
    Optional<String> rosterName = rosterName(course);

    Set<Path> skipped = sheet.inputs(console).collect(Collectors.toCollection(HashSet::new));
    Stream.of(Optional.of(out), configName, rosterName, CourseInputs.bank(course, configName))
        .flatMap(Optional::stream)
        .forEach(name -> skipped.add(console.resolve(name)));
    Optional<Roster> list = rosterName.map(name -> Roster.read(console.resolve(name), name));
    Download download =
        Download.open(console.resolve(path), new Download.Options(matcher, platform, skipped));
    return list.map(it -> it.appliedTo(download)).orElse(download);
  }

  private void summarise(ClassResults results, Upload upload, Optional<ScoreChanges> changes) {
    Output text = console.out();
    ClassSummary.write(results, text);
    text.line();
    if (changes.isPresent()) {
      changes.get().write(text);
      text.line();
    }
    text.line(
        "Open "
            + Path.of(out, "index.html")
            + " for the class report. Beside it are grades.csv, results.json and feedback/.");
    upload.instructions(out).forEach(line -> text.paragraph("", line));
  }

  private static List<Diagnostic> sealedWarning(Course course) {
    return course.assignment().stream().anyMatch(it -> it.exercise().task().isSealed())
        ? List.of(
            Diagnostic.warning(
                "sealed",
                "This config is a sealed pack, which gives no partial scores. Grade with the config"
                    + " that it was published from."))
        : List.of();
  }

  private Workers workers() {
    if (threads != null && threads < 1) {
      throw new InputException("usage", "--threads must be at least 1.");
    }
    return threads == null ? Workers.standard() : new Workers(threads);
  }
}
