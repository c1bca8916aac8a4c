package dev.nerode.kind.transducer;

import static dev.nerode.grading.AnswerKind.Trait.DETERMINISTIC;
import static dev.nerode.grading.AnswerKind.Trait.OUTPUT;
import static dev.nerode.grading.AnswerKind.Trait.STATES;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Convention;
import dev.nerode.kind.Kind;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Workbench;
import dev.nerode.kind.transducer.machine.Conversions;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.read.TransducerFormats;
import dev.nerode.kind.transducer.task.TransducerTasks;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.text.English;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moore and Mealy machines. */
public final class Transducers implements Kind {
  /** Whether a Moore machine's output begins with that of its start state. */
  public enum FirstOutput {
    /** As in JFLAP 7: n symbols give n + 1 outputs. */
    INCLUDED,
    OMITTED
  }

  public static final AnswerKind MEALY =
      new AnswerKind(
          "mealy",
          "Mealy machine",
          "a Mealy machine",
          AnswerKind.Entry.LISTING,
          OUTPUT,
          STATES,
          DETERMINISTIC);
  public static final AnswerKind MOORE =
      new AnswerKind(
          "moore",
          "Moore machine",
          "a Moore machine",
          AnswerKind.Entry.LISTING,
          OUTPUT,
          STATES,
          DETERMINISTIC);
  public static final Convention<FirstOutput> FIRST_OUTPUT =
      new Convention<>("moore-first-output", List.of(FirstOutput.values()));

  /** The style of machine that an answer of this kind is. */
  public static Style styleOf(@Nullable AnswerKind kind) {
    return kind == MOORE ? Style.MOORE : Style.MEALY;
  }

  @Override
  public List<AnswerKind> answerKinds() {
    return List.of(MEALY, MOORE);
  }

  @Override
  public List<TaskType> tasks() {
    return TransducerTasks.ALL;
  }

  @Override
  public List<AnswerFormat> formats(Source source) {
    return TransducerFormats.of(source);
  }

  @Override
  public InputException unknownFormat() {
    return new InputException(
        "unknown-format",
        "No Mealy or Moore machine was found in this file. Hand in a JFLAP file, YAML, DOT, TikZ,"
            + " or a table with a row for each state and a column for each symbol of the"
            + " alphabet.");
  }

  @Override
  public boolean claims(Source source) {
    return TransducerFormats.isEvident(source);
  }

  @Override
  public List<String> targets() {
    return Stream.of(Conversions.Target.values()).map(English::keyword).toList();
  }

  @Override
  public Workbench workbench() {
    return new TransducerWorkbench();
  }

  @Override
  public List<Convention<?>> conventions() {
    return List.of(FIRST_OUTPUT);
  }
}
