package dev.nerode.cli.machine;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.cli.regular.TypedAnswers;
import dev.nerode.cli.terminal.Console;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Reading;
import dev.nerode.kind.Machine;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.SymbolNames;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An answer named on the command line: a file, {@code regex:} and an expression, or {@code -} for
 * standard input. Where that is a terminal, the automaton is asked for.
 */
public final class AnswerArgument {
  /** The help for {@code --alphabet}, where it only tells how to read a file. */
  public static final String ALPHABET_HELP =
      "The symbols, as in 01 or coin,push. Needed for names that the file does not list.";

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
  public static Machine reported(String argument, Expectation expected, Console console) {
    Reading reading = exact(argument, expected, console);
    reading.diagnostics().forEach(console::report);
    return Machine.of(reading.answer());
  }

  /** What the work gives; if its steps run out, a fault that names the input and its size. */
  static <T> T limited(String argument, Machine machine, Supplier<T> work) {
    try {
      return work.get();
    } catch (BudgetExceededException e) {
      throw new InputException(e.diagnostic(machine.measured()).inFile(argument));
    }
  }

  /** The value of an {@code --alphabet} option: "01", "0, 1" or "coin,push". */
  static Alphabet alphabet(String symbols) {
    List<String> listed = List.of(symbols.split(", ?", -1));
    if (listed.size() < 2 || listed.contains("")) {
      return Alphabet.of(symbols);
    }
    Alphabet alphabet = Alphabet.of(listed);
    // In "01,." the one comma is a symbol, like the signs beside it.
    if (alphabet.hasNames()
        && listed.size() == 2
        && listed.stream().anyMatch(part -> part.chars().noneMatch(Character::isLetterOrDigit))) {
      return Alphabet.of(symbols);
    }
    for (String symbol : alphabet.hasNames() ? listed : List.<String>of()) {
      Optional<String> cause = SymbolNames.fault(symbol);
      if (cause.isPresent()) {
        throw new InputException(
            "usage",
            Notation.quoted(symbol)
                + " cannot be a symbol here: "
                + cause.get()
                + ". List the symbols as in --alphabet coin,push.");
      }
    }
    return alphabet;
  }

  /** What a reader is told by an {@code --alphabet} option, which may be absent. */
  public static Expectation expecting(@Nullable String symbols) {
    return Expectation.over(symbols == null ? null : alphabet(symbols));
  }

  /** Whether reading the argument a second time gives the same again. */
  static boolean canRepeat(String argument) {
    return !argument.equals(STANDARD_INPUT);
  }

  public static boolean isExpression(String argument) {
    return argument.startsWith(REGEX_PREFIX);
  }

  private static Reading named(String argument, Supplier<Reading> reader) {
    String name = argument.equals(STANDARD_INPUT) ? "standard input" : argument;
    try {
      return reader.get().inFile(name);
    } catch (InputException e) {
      throw e.inFile(name);
    }
  }

  private static Reading unnamed(String argument, Expectation expected, Console console) {
    if (isExpression(argument)) {
      return TypedAnswers.expression(argument.substring(REGEX_PREFIX.length()), expected);
    } else if (!argument.equals(STANDARD_INPUT)) {
      return Kinds.read(InputFiles.read(console.resolve(argument)), expected);
    } else if (console.interactive()) {
      return TypedAnswers.automaton(console);
    }
    try {
      return Kinds.read(InputFiles.read(console.in()), expected);
    } catch (IOException e) {
      throw new InputException(
          "cannot-read", "It cannot be read: " + InputFiles.cause(e) + ". Name a file instead.");
    }
  }
}
