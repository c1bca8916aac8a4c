package dev.nerode.kind.regular.write;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of what a {@code .jff} file can hold and Nerode reads back, but JFLAP does not run. */
public final class JflapLimits {
  private JflapLimits() {}

  /** A warning for each such symbol on an arrow. */
  public static List<Diagnostic> of(FiniteAutomaton drawing) {
    return of(drawing.usedSymbols(), false);
  }

  /** A warning for each such symbol in an expression, and for ∅. */
  public static List<Diagnostic> of(Regex regex) {
    return JflapExpression.isEmptySet(regex)
        ? List.of(
            warning(
                "JFLAP has no sign for the empty language, and takes `∅` for a symbol.",
                "write an automaton instead"))
        : of(regex.symbols(), true);
  }

  private static List<Diagnostic> of(Alphabet symbols, boolean inExpression) {
    List<Diagnostic> warnings = new ArrayList<>();
    if (symbols.hasNames()) {
      warnings.add(
          warning(
              "JFLAP reads the name of a symbol letter by letter.",
              inExpression ? "use symbols of one character" : "leave the spaces out of a word"));
    }
    for (String symbol : symbols.symbols()) {
      String cause = Alphabet.isName(symbol) ? null : cause(symbol, inExpression);
      if (cause != null) {
        String name = symbol.equals(" ") ? "a space" : Notation.quoted(symbol);
        warnings.add(
            warning(
                "JFLAP cannot be relied on to run " + name + " as a symbol: " + cause + ".",
                "use another symbol"));
      }
    }
    return warnings;
  }

  private static @Nullable String cause(String symbol, boolean inExpression) {
    if (symbol.equals("[")) {
      return "it takes it for the start of a range such as [0-9], and fails";
    } else if (symbol.equals(" ")) {
      return "JFLAP 7 shows no label for it, and JFLAP 8 drops it";
    } else if (symbol.length() > 1) {
      return "it takes a character beyond U+FFFF for two symbols";
    }
    return inExpression && "λε".contains(symbol) ? "it may take it for the empty word" : null;
  }

  private static Diagnostic warning(String cause, String fix) {
    return Diagnostic.warning(
        "jflap-symbol",
        cause + " Nerode reads the file as it is meant. To run it in JFLAP, " + fix + ".");
  }
}
