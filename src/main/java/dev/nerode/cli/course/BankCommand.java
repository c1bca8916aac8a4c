package dev.nerode.cli.course;

import dev.nerode.bank.Course;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.StepsOptions;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.ModelCheck;
import dev.nerode.grading.Solution;
import dev.nerode.report.ExerciseText;
import dev.nerode.report.Output;
import dev.nerode.step.Step;
import dev.nerode.text.English;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode bank}. */
@Command(
    description = "List the exercises, show one, or prove that the bank is consistent.",
    footer = {
      "",
      "Examples:",
      "  nerode bank list",
      "  nerode bank show contains-1101 --solution",
      "  nerode bank verify --config grading-config.yaml"
    })
public final class BankCommand implements Callable<Integer> {
  /** What to do with the bank. */
  enum Action {
    LIST,
    SHOW,
    VERIFY
  }

  private final Console console;

  @Parameters(index = "0", paramLabel = "ACTION", description = "list, show or verify.")
  private Action action;

  @Parameters(index = "1", arity = "0..1", paramLabel = "ID", description = "The exercise to show.")
  private @Nullable String id;

  @Option(names = "--solution", description = "With show: print a model answer and its steps.")
  private boolean solution;

  @Mixin private CourseOption config;

  @Mixin private StepsOptions output = new StepsOptions();

  public BankCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if ((action == Action.SHOW) != (id != null)) {
      throw new InputException(
          "usage",
          id == null
              ? "Name the exercise to show, as in 'nerode bank show contains-1101'."
              : "Only 'nerode bank show' takes an exercise's id.");
    }
    if (id == null && (solution || !output.isText())) {
      throw new InputException("usage", "Only 'nerode bank show' takes --solution and --format.");
    }
    Course course = config.load(console);
    if (id != null) {
      show(course.entry(id));
    } else if (action == Action.LIST) {
      ExerciseText.list(
          course.bank().stream().map(Course.Entry::exercise).toList(), output.out(console));
    } else {
      return verify(course);
    }
    return ExitCode.DONE;
  }

  private void show(Course.Entry entry) {
    Exercise exercise = entry.exercise();
    List<Step> steps = output.isText() ? new ArrayList<>() : ExerciseText.steps(exercise);
    // The other formats are pasted into a sheet, where this is out of place.
    if (output.isText()) {
      entry.echoes().forEach(echo -> steps.addAll(echo.get()));
    }
    if (solution) {
      steps.addAll(
          Solution.toShow(exercise)
              .orElseThrow(
                  () ->
                      new InputException(
                          "sealed",
                          "This exercise is sealed, so it has no model answer here. Ask your"
                              + " teacher."))
              .steps());
    }
    if (output.isText()) {
      ExerciseText.write(exercise, output.out(console));
      if (!steps.isEmpty()) {
        console.out().line();
      }
    }
    output.print(steps, () -> Values.object("exercise", exercise.id()), console);
  }

  private int verify(Course course) {
    List<Diagnostic> findings = new ArrayList<>();
    int proved = 0;
    for (Course.Entry entry : course.bank()) {
      Optional<Diagnostic> fault = ModelCheck.of(entry.exercise());
      proved += fault.isEmpty() && !entry.exercise().task().isSealed() ? 1 : 0;
      Stream.concat(fault.stream(), unworded(entry).stream())
          .forEach(finding -> findings.add(finding.at(entry.source().place())));
    }
    findings.forEach(console::report);
    if (findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR)) {
      return ExitCode.FAULT;
    }

    console
        .out()
        .text("The bank is consistent", Output.Style.GOOD)
        .line(
            ": "
                + English.count(course.bank().size(), "exercise")
                + ", "
                + English.count(course.warnings().size() + findings.size(), "warning")
                + ".");
    console
        .out()
        .line(English.count(proved, "model answer earns", "model answers earn") + " full points.");
    return ExitCode.DONE;
  }

  private static Optional<Diagnostic> unworded(Course.Entry entry) {
    Exercise exercise = entry.exercise();
    return entry
                .source()
                .get("prompt")
                .filter(prompt -> !prompt.asText("the prompt").isBlank())
                .isPresent()
            || exercise.task().prompt(exercise.kind()).isPresent()
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(
                "no-prompt",
                "What '"
                    + exercise.id()
                    + "' asks for cannot be put into English, so students are told only \""
                    + exercise.prompt()
                    + "\" Give it a 'prompt'."));
  }
}
