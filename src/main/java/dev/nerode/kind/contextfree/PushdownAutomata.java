package dev.nerode.kind.contextfree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Convention;
import dev.nerode.kind.Kind;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Workbench;
import dev.nerode.kind.contextfree.bank.PushdownTasks;
import dev.nerode.kind.contextfree.read.PdaFormats;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.text.Alphabet;
import java.util.List;

/** Pushdown automata. */
public final class PushdownAutomata implements Kind {
  /** Whose stack a machine starts with, where its file does not say. */
  public enum Bottom {
    JFLAP("Z"),
    SIPSER(""),
    HOPCROFT("Z0"),
    LINZ("z");

    private final String symbol;

    Bottom(String symbol) {
      this.symbol = symbol;
    }

    /** As it is typed; "" for an empty stack. */
    public String symbol() {
      return symbol;
    }
  }

  public static final AnswerKind PDA =
      new AnswerKind(
          "pda",
          "Pushdown automaton",
          "a pushdown automaton",
          AnswerKind.Entry.LISTING,
          AnswerKind.Trait.LANGUAGE,
          AnswerKind.Trait.STATES);

  public static final Convention<Bottom> BOTTOM =
      new Convention<>("stack-bottom", List.of(Bottom.values()));

  /** An exercise's key, under which its task also tells the readers. */
  public static final String ACCEPT_BY = "accept-by";

  @Override
  public List<AnswerKind> answerKinds() {
    return List.of(PDA);
  }

  @Override
  public List<TaskType> tasks() {
    return PushdownTasks.ALL;
  }

  @Override
  public List<AnswerFormat> formats(Source source) {
    return PdaFormats.of(source);
  }

  @Override
  public InputException unknownFormat() {
    return new InputException(
        "unknown-format",
        "No pushdown automaton was found in this file. Hand in a JFLAP file, YAML, DOT, TikZ, a"
            + " table, or lines such as δ(q0, a, Z) = (q1, AZ).");
  }

  @Override
  public boolean claims(Source source) {
    return PdaFormats.isEvident(source);
  }

  /** Those of {@link Grammars} take a pushdown automaton too. */
  @Override
  public List<String> targets() {
    return List.of();
  }

  @Override
  public List<Convention<?>> conventions() {
    return List.of(BOTTOM);
  }

  @Override
  public Workbench workbench() {
    return new Workbench() {
      @Override
      public Typing typing(AnswerKind kind, Alphabet alphabet) {
        return new Typing(
            "start: q0\naccept: q1\nq0, " + alphabet.symbol(0) + ", Z -> q0, AZ\n…", List.of(), "");
      }
    };
  }
}
