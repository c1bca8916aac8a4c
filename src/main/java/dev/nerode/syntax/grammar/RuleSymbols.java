package dev.nerode.syntax.grammar;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.grammar.WrittenGrammar.Production;
import dev.nerode.syntax.grammar.WrittenGrammar.Symbol;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes productions of the rules of any format, and tells of what is amiss with their symbols. */
final class RuleSymbols {
  private static final int MOST_RULES = 20_000;
  private static final int MOST_TERMINALS = 2_000;

  private RuleSymbols() {}

  /** See {@link RightSides} for {@code literal}. */
  static WrittenGrammar read(
      List<RawRule> rules,
      String start,
      @Nullable Alphabet alphabet,
      boolean literal,
      Source source) {
    if (rules.isEmpty()) {
      throw new InputException(
          "no-rules",
          "The grammar has no rules. Check that this is the right file, and that it was saved.");
    }
    VariableNames names = new VariableNames(rules, alphabet == null ? Alphabet.EMPTY : alphabet);
    RightSides sides = new RightSides(rules, names, alphabet, literal, source);
    List<Production> productions = new ArrayList<>();
    for (RawRule rule : rules) {
      checkLeft(rule, names, alphabet, source);
      productions.addAll(sides.read(rule));
      if (productions.size() > MOST_RULES) {
        throw InputException.limit(
            "The grammar has more than "
                + English.grouped(MOST_RULES)
                + " rules. Hand in a smaller one.");
      }
    }
    Map<String, Production> terminals = new LinkedHashMap<>();
    Set<String> inCompany = new HashSet<>();
    for (Production production : productions) {
      for (Symbol symbol : production.right()) {
        if (!symbol.isVariable()) {
          terminals.putIfAbsent(symbol.name(), production);
          inCompany.add(production.right().size() > 1 ? symbol.name() : "");
        }
      }
    }
    if (terminals.size() > MOST_TERMINALS) {
      throw InputException.limit(
          "The grammar has more than "
              + English.grouped(MOST_TERMINALS)
              + " terminals. Hand in a smaller one.");
    } else if (alphabet != null) {
      checkForeign(terminals, inCompany, alphabet, source);
    }
    return new WrittenGrammar(productions, names.of(start).isEmpty() ? start : names.of(start));
  }

  /** The refusal of a rule with more than a variable on its left. */
  static InputException notContextFree(String left, Place place) {
    return new InputException(
        "not-context-free",
        "This rule has "
            + Notation.quoted(left)
            + " on its left. In a context-free grammar each rule has one variable there.",
        place);
  }

  private static void checkLeft(
      RawRule rule, VariableNames names, @Nullable Alphabet alphabet, Source source) {
    String left = rule.left();
    if (!VariableNames.isName(left)
        || (alphabet != null && alphabet.spells(left) && !Character.isUpperCase(left.charAt(0)))) {
      throw notContextFree(left, rule.place());
    } else if (names.isSeveral(left) || (alphabet != null && alphabet.contains(left))) {
      source.report(
          Diagnostic.review(
                  "unclear-variable",
                  Notation.quoted(left)
                      + " was read as one variable, but "
                      + (names.isSeveral(left) ? "may be several symbols" : "is a terminal")
                      + ". Give each variable a name of its own.")
              .at(rule.place()));
    }
  }

  /**
   * A few other letters are the student's slip. A sign, a lone letter or a run of them may be
   * notation or a remark.
   */
  private static void checkForeign(
      Map<String, Production> terminals, Set<String> inCompany, Alphabet alphabet, Source source) {
    List<String> foreign =
        terminals.keySet().stream().filter(symbol -> !alphabet.contains(symbol)).toList();
    int unused = alphabet.without(Alphabet.of(List.copyOf(terminals.keySet()))).size();
    for (String symbol : foreign) {
      char first = symbol.charAt(0);
      boolean isSlip =
          symbol.length() == 1
              && first < 0x80
              && Character.isLetterOrDigit(first)
              && (foreign.size() == unused
                  || (foreign.size() == 1 && inCompany.contains(symbol) && first != 'e'));
      if (!isSlip) {
        source.unexplained(
            "unexplained-symbol",
            Notation.quoted(symbol)
                + " is no variable and no symbol of the alphabet "
                + alphabet
                + ". Write plain rules, as in S → aSb | ε, with remarks on lines of their own.",
            Objects.requireNonNull(terminals.get(symbol)).place());
        return;
      }
    }
  }
}
