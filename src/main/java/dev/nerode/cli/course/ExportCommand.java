package dev.nerode.cli.course;

import dev.nerode.bank.Course;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.export.Assignments;
import dev.nerode.export.Bundle;
import dev.nerode.export.GradescopePackage;
import dev.nerode.export.PrairieLearnPackage;
import dev.nerode.export.RepositoryPackage;
import dev.nerode.export.ShippedJar;
import dev.nerode.files.Destination;
import dev.nerode.grading.Exercise;
import dev.nerode.publish.Pack;
import dev.nerode.syntax.TextDecoder;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.text.English;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode export}. */
@Command(
    description = "Write the package that grades an assignment on a platform or in CI.",
    footer = {
      "",
      "Examples:",
      "  nerode export github --out template-repository",
      "  nerode export gradescope --out autograder.zip",
      "  nerode export prairielearn --out pl-course"
    })
public final class ExportCommand implements Callable<Integer> {
  private enum Target {
    GRADESCOPE,
    PRAIRIELEARN,
    GITHUB,
    GITLAB
  }

  private final Console console;

  @Parameters(paramLabel = "PLATFORM", description = "gradescope, prairielearn, github or gitlab.")
  private Target target;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description = "A .zip to write, or the folder of the repository or course to write into.")
  private String out;

  @Option(
      names = "--sealed",
      negatable = true,
      description =
          "Leave the solutions out, and give no partial scores. The default for github and gitlab,"
              + " where students see the files.")
  private @Nullable Boolean sealed;

  @Mixin private CourseOption config;

  public ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Course course = config.load(console);
    List<Exercise> exercises = course.assignment().stream().map(Course.Entry::exercise).toList();
    if (exercises.isEmpty()) {
      throw new InputException("no-exercises", "The bank has no exercise to export. Add one.");
    }
    if (out.toLowerCase(Locale.ROOT).matches(".*\\.ya?ml")) {
      throw new InputException("usage", "A package is several files. Name their folder, or a .zip.")
          .inFile(out);
    }
    String path = target == Target.GRADESCOPE && !isZip(out) ? inOut("autograder.zip") : out;
    Bundle files = bundle(course, exercises);
    Destination destination =
        new Destination(
            console.resolve(path), path, CourseInputs.of(course, config, console), console::report);
    if (isZip(path)) {
      files.writeZip(destination);
    } else {
      files.writeFolder(destination, isSealed());
    }
    warn(course);
    String count = English.count(exercises.size(), "exercise");
    console.out().line("Exported " + count + (isSealed() ? ", sealed," : "") + " to " + path + ".");
    console.out().paragraph("", nextStep());
    return ExitCode.DONE;
  }

  private Bundle bundle(Course course, List<Exercise> exercises) {
    byte[] jar = ShippedJar.bytes();
    return switch (target) {
      case GRADESCOPE -> GradescopePackage.of(jar, pack(Assignments.of(course, exercises)));
      case PRAIRIELEARN ->
          PrairieLearnPackage.of(jar, exercises, one -> pack(Assignments.of(course, List.of(one))));
      case GITHUB -> RepositoryPackage.github(jar, pack(course));
      case GITLAB -> RepositoryPackage.gitlab(jar, pack(course), pipeline());
    };
  }

  private String pack(Course course) {
    return Pack.of(course, isSealed()).yaml();
  }

  private void warn(Course course) {
    if (isRepository() && isSealed()) {
      PublishCommand.warnOfLeaks(course, console);
    }
    if (!course.listsExercises()) {
      console.report(
          Diagnostic.warning(
              "whole-bank",
              "No config lists the assignment's exercises, so the whole bank was exported. List"
                  + " them under 'exercises' in grading-config.yaml."));
    }
    if (!isRepository() && course.config().intake().deadline() != null) {
      console.report(
          Diagnostic.warning(
              "deadline-ignored",
              "The package applies no deadline or late penalty. Set those on the platform."));
    }
    if (target == Target.GITLAB
        && pipeline().filter(text -> !text.contains(RepositoryPackage.JOB)).isPresent()) {
      console.report(
          Diagnostic.warning(
                  "own-pipeline",
                  "The file was left as it is, so the check does not run yet. Under 'include:' add"
                      + " the line '- local: /"
                      + RepositoryPackage.JOB
                      + "'.")
              .inFile(inOut(RepositoryPackage.PIPELINE)));
    }
  }

  private String nextStep() {
    return switch (target) {
      case GRADESCOPE -> "Upload it under Configure Autograder, in a programming assignment.";
      case PRAIRIELEARN ->
          "Commit the files to your PrairieLearn course and sync it. The questions are nerode/ID.";
      case GITHUB, GITLAB ->
          "Commit the files, hidden ones included. Each push then checks the repository's answers."
              + (isSealed() ? "" : " Whoever can read the repository can read the solutions.");
    };
  }

  /** The text of the GitLab pipeline that the folder has. */
  private Optional<String> pipeline() {
    String name = inOut(RepositoryPackage.PIPELINE);
    try {
      return Optional.of(console.resolve(name))
          .filter(Files::exists)
          .map(file -> TextDecoder.decode(InputFiles.read(file), warning -> {}));
    } catch (InputException e) {
      throw e.inFile(name);
    }
  }

  private boolean isRepository() {
    return target == Target.GITHUB || target == Target.GITLAB;
  }

  private boolean isSealed() {
    return Objects.requireNonNullElse(sealed, isRepository());
  }

  private String inOut(String name) {
    return out.isEmpty() || out.endsWith("/") ? out + name : out + "/" + name;
  }

  private static boolean isZip(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".zip");
  }
}
