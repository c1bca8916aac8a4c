package dev.nerode.cli;

import dev.nerode.bank.Course;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.report.ExerciseText;
import dev.nerode.report.Output;
import dev.nerode.text.English;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code nerode bank}. */
@Command(
    description = "List the exercises, show one, or prove that the bank is consistent.",
    footer = {
      "",
      "Examples:",
      "  nerode bank list",
      "  nerode bank show contains-1101",
      "  nerode bank verify --config grading-config.yaml"
    })
final class BankCommand implements Callable<Integer> {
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

  @Mixin private CourseOption config;

  BankCommand(Console console) {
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
    Course course = config.load(console);
    List<Exercise> exercises = course.bank().stream().map(Course.Entry::exercise).toList();
    if (id != null) {
      ExerciseText.write(course.entry(id).exercise(), console.out());
    } else if (action == Action.LIST) {
      ExerciseText.list(exercises, console.out());
    } else {
      console
          .out()
          .text("The bank is consistent", Output.Style.GOOD)
          .line(
              ": "
                  + English.count(exercises.size(), "exercise")
                  + ", "
                  + English.count(course.warnings().size(), "warning")
                  + ".");
    }
    return ExitCode.DONE;
  }
}
