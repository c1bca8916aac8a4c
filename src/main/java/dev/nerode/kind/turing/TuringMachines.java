package dev.nerode.kind.turing;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Convention;
import dev.nerode.kind.Kind;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.read.TuringFormats;
import dev.nerode.kind.turing.task.TuringTasks;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import java.util.List;

/** Turing machines. */
public final class TuringMachines implements Kind {
  public static final AnswerKind TURING =
      new AnswerKind(
          "turing",
          "Turing machine",
          "a Turing machine",
          AnswerKind.Entry.LISTING,
          AnswerKind.Trait.LANGUAGE,
          AnswerKind.Trait.STATES);

  public static final Convention<Tape> TAPE = new Convention<>("tape", List.of(Tape.values()));

  /** The key under {@code rules} of the course's sign for the blank. */
  public static final String BLANK = "blank";

  @Override
  public List<AnswerKind> answerKinds() {
    return List.of(TURING);
  }

  @Override
  public List<TaskType> tasks() {
    return TuringTasks.ALL;
  }

  @Override
  public List<AnswerFormat> formats(Source source) {
    return TuringFormats.of(source);
  }

  @Override
  public InputException unknownFormat() {
    return new InputException("unknown-format", "No Turing machine was found in this file.");
  }

  @Override
  public boolean claims(Source source) {
    return TuringFormats.isEvident(source);
  }

  @Override
  public List<String> targets() {
    return List.of();
  }

  @Override
  public List<Convention<?>> conventions() {
    return List.of(TAPE);
  }
}
