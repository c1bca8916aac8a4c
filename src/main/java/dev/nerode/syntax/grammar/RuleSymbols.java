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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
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
    if (productions.isEmpty()) {
      throw new InputException(
          "no-rules",
          "The grammar has no rules. Check that this is the right file, and that it was saved.");
    }
    Map<Symbol, Production> used = new LinkedHashMap<>();
    productions.forEach(
        production -> production.right().forEach(symbol -> used.putIfAbsent(symbol, production)));
    Alphabet terminals =
        Alphabet.of(
            used.keySet().stream()
                .filter(symbol -> !symbol.isVariable())
                .map(Symbol::name)
                .toList());
    if (terminals.size() > MOST_TERMINALS) {
      throw InputException.limit(
          "The grammar has more than "
              + English.grouped(MOST_TERMINALS)
              + " terminals. Hand in a smaller one.");
    } else if (alphabet != null) {
      checkForeign(used, terminals, names, alphabet, source);
      if (!literal
          && rules.size() > 1
          && Stream.of(";", ",")
              .anyMatch(stop -> rules.stream().allMatch(rule -> rule.right().endsWith(stop)))) {
        source.unexplained(
            "unclear-rule",
            "The sign that ends each rule was read as a terminal. If it is none, leave it out.",
            rules.get(0).place());
      }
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
    } else if ((names.isSeveral(left) && !source.text().contains(left.charAt(0) + "_"))
        || (alphabet != null && alphabet.contains(left))) {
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
   * Other letters in the place of the alphabet's, or one among them, are the student's slip.
   * Anything else may be notation, a remark, or a letter that looks like another.
   */
  private static void checkForeign(
      Map<Symbol, Production> used,
      Alphabet terminals,
      VariableNames names,
      Alphabet alphabet,
      Source source) {
    int foreign = terminals.without(alphabet).size();
    boolean isRespelt = foreign == alphabet.without(terminals).size();
    for (Map.Entry<Symbol, Production> use : used.entrySet()) {
      String name = use.getKey().name();
      char first = name.charAt(0);
      boolean isPlain =
          use.getKey().isVariable()
              ? !names.of(name).isEmpty() || (first < 0x80 && first != 'I' && !alphabet.hasNames())
              : alphabet.contains(name)
                  || (name.length() == 1
                      && first < 0x80
                      && Character.isLetterOrDigit(first)
                      && (isRespelt
                          || (foreign == 1
                              && use.getValue().right().size() > 1
                              && "el".indexOf(first) < 0
                              && names.of(name.toUpperCase(Locale.ROOT)).isEmpty())));
      if (!isPlain) {
        source.unexplained(
            "unexplained-symbol",
            Notation.quoted(name)
                + " has no rules and is no symbol of the alphabet "
                + alphabet
                + ". Write plain rules, as in S → aSb | ε, with remarks on lines of their own.",
            use.getValue().place());
        return;
      }
    }
  }
}
