package dev.nerode.cli.course;

import dev.nerode.bank.Course;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Destination;
import dev.nerode.files.Inputs;
import dev.nerode.publish.Pack;
import dev.nerode.publish.Site;
import dev.nerode.report.Output;
import dev.nerode.text.English;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nerode publish}. */
@Command(
    description = "Write the page on which students check their own answers.",
    footer = {
      "",
      "Examples:",
      "  nerode publish --out site",
      "  nerode publish --out site --sealed"
    })
public final class PublishCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description =
          "The folder for index.html, and for the grading-config.yaml that 'check' reads.")
  private String out;

  @Option(
      names = "--sealed",
      description = "For graded homework: leave the solutions out, and give no partial scores.")
  private boolean sealed;

  @Mixin private CourseOption config;

  public PublishCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Course course = config.load(console);
    if (course.assignment().isEmpty()) {
      throw new InputException("no-exercises", "The bank has no exercise to publish. Add one.");
    }
    if (CourseInputs.bank(course, config.name(console))
        .filter(bank -> Inputs.same(console.resolve(bank), console.resolve(out)))
        .isPresent()) {
      throw new InputException(
              "would-overwrite",
              "This is the bank's folder, where the pack would be read as a part of the bank. Give"
                  + " --out a folder of its own, such as 'site'.")
          .inFile(out);
    }
    Destination folder =
        new Destination(
            console.resolve(out), out, CourseInputs.of(course, config, console), console::report);
    Site.write(Pack.of(course, sealed), sealed, folder);
    if (sealed) {
      warnOfLeaks(course, console);
    }
    Output text = console.out();
    text.line(
        "Published "
            + English.count(course.assignment().size(), "exercise")
            + (sealed ? ", sealed," : ", open,")
            + (Pack.hasPlayground(course, sealed) ? " with" : " without")
            + " the playground.");
    text.table(
        "  ",
        List.of(
            List.of(
                Path.of(out, Site.PAGE).toString(),
                "the page: open it, send it, or put it on any web host"),
            List.of(
                Path.of(out, Site.PACK).toString(),
                "the same exercises for 'nerode check --config'")),
        column -> false);
    if (!sealed && !course.assignment().stream().allMatch(PublishCommand::isSealed)) {
      text.line("Both files hold the solutions. For graded homework, add --sealed.");
    }
    return ExitCode.DONE;
  }

  private static boolean isSealed(Course.Entry entry) {
    return entry.exercise().task().isSealed();
  }

  /** Says what sealing cannot hide. */
  static void warnOfLeaks(Course course, Console console) {
    if (course.config().bank() == null) {
      console.report(
          Diagnostic.warning(
              "public-bank",
              "These exercises are from the built-in bank, whose solutions come with every copy of"
                  + " Nerode. For graded homework, write your own."));
    }
    List<String> proofs =
        course.assignment().stream()
            .filter(entry -> !entry.type().key().isEmpty() && entry.source().has("language"))
            .map(entry -> entry.exercise().id())
            .toList();
    if (!proofs.isEmpty()) {
      console.report(
          Diagnostic.warning(
              "language-is-public",
              "The language of a proof is published as you described it, so it must not be the"
                  + " solution of another exercise. That holds for "
                  + English.some(proofs, 3)
                  + "."));
    }
    List<String> worked =
        course.assignment().stream()
            .filter(entry -> entry.source().has("given"))
            .map(entry -> entry.exercise().id())
            .toList();
    if (!worked.isEmpty()) {
      console.report(
          Diagnostic.warning(
              "given-is-public",
              "What an exercise gives is shown, and a student with Nerode or JFLAP can compute the"
                  + " answer from it. That holds for "
                  + English.some(worked, 3)
                  + "."));
    }
  }
}
