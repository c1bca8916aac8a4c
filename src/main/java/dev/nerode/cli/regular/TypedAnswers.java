package dev.nerode.cli.regular;

import dev.nerode.cli.terminal.Console;
import dev.nerode.grading.Reading;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.read.RegularFormats;
import dev.nerode.syntax.Expectation;
import java.util.List;

/** The regular answers that are given on the command line, or in a dialogue, and not in a file. */
public final class TypedAnswers {
  private TypedAnswers() {}

  /** An expression. */
  public static Reading expression(String text, Expectation expected) {
    return new Reading(RegularFormats.expression(text, expected), "regular expression", List.of());
  }

  /** An automaton, asked for at the terminal. */
  public static Reading automaton(Console console) {
    return new Reading(
        new RegularAnswer.Automaton(Dialogue.ask(console)), "typed automaton", List.of());
  }
}
