package dev.nerode.cli.machine;

import dev.nerode.cli.terminal.Console;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.textbook.StateNames;
import dev.nerode.kinds.AnswerFiles;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.text.Alphabet;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * An answer named on the command line: a file, {@code regex:} and an expression, or {@code -} for
 * standard input. Where that is a terminal, the automaton is asked for.
 */
public final class AnswerArgument {
  private static final String REGEX_PREFIX = "regex:";
  private static final String STANDARD_INPUT = "-";

  private AnswerArgument() {}

  /** Reads the answer, to be graded. Its faults and warnings name the argument. */
  public static Reading read(String argument, Expectation expected, Console console) {
    return named(argument, () -> unnamed(argument, expected, console));
  }

  /** The same for any other use, which refuses a drawing with no start state. */
  static Reading exact(String argument, Expectation expected, Console console) {
    return named(argument, () -> unnamed(argument, expected, console).withoutGuess());
  }

  /** Reads the answer, and tells the user what the reader had to say. */
  static Answer reported(String argument, Expectation expected, Console console) {
    Reading reading = exact(argument, expected, console);
    reading.diagnostics().forEach(console::report);
    return reading.answer();
  }

  /** The answer with one symbol or ε on each arrow; for an expression, Thompson's ε-NFA. */
  public static Drawing automaton(String argument, Console console) {
    Answer answer = reported(argument, Expectation.NONE, console);
    return StateNames.plain(
        answer.drawn().orElseGet(() -> Drawing.of(answer.toNfa(answer.symbols()))));
  }

  /** The value of an {@code --alphabet} option: "01", or "0, 1". */
  static Alphabet alphabet(String symbols) {
    return Alphabet.of(symbols.matches("[^,](, ?[^,])+") ? symbols.replaceAll(", ?", "") : symbols);
  }

  public static boolean isExpression(String argument) {
    return argument.startsWith(REGEX_PREFIX);
  }

  private static Reading named(String argument, Supplier<Reading> reader) {
    String name = argument.equals(STANDARD_INPUT) ? "standard input" : argument;
    try {
      Reading reading = reader.get();
      return reading.saying(
          reading.diagnostics().stream().map(diagnostic -> diagnostic.inFile(name)).toList());
    } catch (InputException e) {
      throw e.inFile(name);
    }
  }

  private static Reading unnamed(String argument, Expectation expected, Console console) {
    if (isExpression(argument)) {
      RegexParser.Parsed parsed =
          RegexParser.parse(
              argument.substring(REGEX_PREFIX.length()), expected.plus(), expected.alphabet());
      return new Reading(new Answer.Expression(parsed), "regular expression", List.of());
    } else if (!argument.equals(STANDARD_INPUT)) {
      return AnswerFiles.read(InputFiles.read(console.resolve(argument)), expected);
    } else if (console.interactive()) {
      return new Reading(new Answer.Automaton(Dialogue.ask(console)), "typed automaton", List.of());
    }
    try {
      return AnswerFiles.read(InputFiles.read(console.in()), expected);
    } catch (IOException e) {
      throw new InputException(
          "cannot-read", "It cannot be read: " + InputFiles.cause(e) + ". Name a file instead.");
    }
  }
}
