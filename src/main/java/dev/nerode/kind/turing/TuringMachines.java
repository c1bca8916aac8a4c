package dev.nerode.kind.turing;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Convention;
import dev.nerode.kind.Kind;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Workbench;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.read.TuringFormats;
import dev.nerode.kind.turing.task.TuringTasks;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.text.Alphabet;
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
    return new InputException(
        "unknown-format",
        "No Turing machine was found in this file. Hand in a JFLAP file, YAML, DOT, TikZ, a table,"
            + " or lines such as δ(q0, a) = (q1, X, R).");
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
    return List.of(TAPE, Convention.symbol(BLANK));
  }

  @Override
  public Workbench workbench() {
    return new Workbench() {
      @Override
      public Typing typing(AnswerKind kind, Alphabet alphabet) {
        return new Typing(
            "start: q0\naccept: q1\nq0, "
                + alphabet.symbol(0)
                + " -> q0, X, R\nq0, _ -> q1, _, L\n…",
            List.of(),
            "One transition a line: `state, read -> next state, write, move`. The blank is `_`, and"
                + " a move is `L`, `R` or `S`.");
      }
    };
  }
}
