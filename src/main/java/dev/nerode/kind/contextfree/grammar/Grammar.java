package dev.nerode.kind.contextfree.grammar;

import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A context-free grammar. A symbol is an {@code int}: a variable's index, or the complement of a
 * terminal's index in the alphabet. A variable may have no rules. No rule is there twice.
 */
public final class Grammar {
  private final Alphabet alphabet;
  private final List<String> variables;
  private final int start;
  private final List<Rule> rules;
  private final List<List<Rule>> byVariable = new ArrayList<>();
  private final boolean spaced;

  public Grammar(Alphabet alphabet, List<String> variables, int start, Collection<Rule> rules) {
    this.alphabet = alphabet;
    this.variables = List.copyOf(variables);
    this.start = start;
    this.rules = List.copyOf(new LinkedHashSet<>(rules));
    variables.forEach(variable -> byVariable.add(new ArrayList<>()));
    this.rules.forEach(rule -> byVariable.get(rule.left()).add(rule));
    spaced = alphabet.hasNames() || variables.stream().anyMatch(Grammar::runsIntoNeighbours);
  }

  private static boolean runsIntoNeighbours(String name) {
    return Alphabet.isName(name.replace("'", "")) && !name.startsWith("<");
  }

  public static boolean isVariable(int symbol) {
    return symbol >= 0;
  }

  /** A capital that is no name yet and no terminal; after those, the stem with a number. */
  public static String freshName(String stem, Collection<String> taken, Alphabet alphabet) {
    for (String name : Alphabet.of(stem + "ABCDEFGHJKLMNPQRTUVWXYZ").symbols()) {
      if (!taken.contains(name) && !alphabet.contains(name)) {
        return name;
      }
    }
    int number = Math.max(1, taken.size() - 23);
    while (taken.contains(stem + number) || alphabet.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }

  /** Its terminals, and perhaps symbols that no rule uses. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** The variables' names. */
  public List<String> variables() {
    return variables;
  }

  public int start() {
    return start;
  }

  /** In the order in which they were written. */
  public List<Rule> rules() {
    return rules;
  }

  public List<Rule> rulesOf(int variable) {
    return Collections.unmodifiableList(byVariable.get(variable));
  }

  /** The same symbols and start with other rules. */
  public Grammar with(Collection<Rule> otherRules) {
    return new Grammar(alphabet, variables, start, otherRules);
  }

  /** The same rules with another start. */
  public Grammar from(int otherStart) {
    return new Grammar(alphabet, variables, otherStart, rules);
  }

  /** The same grammar over an alphabet that has all the terminals of its rules. */
  public Grammar over(Alphabet other) {
    return other.equals(alphabet)
        ? this
        : new Grammar(
            other,
            variables,
            start,
            mapped(symbol -> isVariable(symbol) ? symbol : ~other.indexOf(name(symbol))));
  }

  /** Its rules with each symbol exchanged for another of the same sort. */
  public List<Rule> mapped(UnaryOperator<Integer> change) {
    return rules.stream()
        .map(
            rule -> new Rule(change.apply(rule.left()), rule.right().stream().map(change).toList()))
        .toList();
  }

  /** The grammar of its words written backwards. */
  public Grammar reversed() {
    List<Rule> mirrored = new ArrayList<>();
    for (Rule rule : rules) {
      List<Integer> right = new ArrayList<>(rule.right());
      Collections.reverse(right);
      mirrored.add(new Rule(rule.left(), right));
    }
    return with(mirrored);
  }

  /** The terminals that stand in its rules, in code point order. */
  public Alphabet terminals() {
    List<String> used = new ArrayList<>();
    for (Rule rule : rules) {
      rule.right().stream().filter(symbol -> symbol < 0).forEach(symbol -> used.add(name(symbol)));
    }
    return Alphabet.of(used).sorted();
  }

  public String name(int symbol) {
    return isVariable(symbol) ? variables.get(symbol) : alphabet.symbol(~symbol);
  }

  /** Some symbols as a book prints them: "aSb", "a S1 b" or "ε". */
  public String text(List<Integer> form) {
    return Notation.word(String.join(spaced ? " " : "", form.stream().map(this::shown).toList()));
  }

  /** "S → aSb". */
  public String text(Rule rule) {
    return name(rule.left()) + " → " + text(rule.right());
  }

  private String shown(int symbol) {
    String name = name(symbol);
    return !isVariable(symbol) && (name.equals("|") || name.isBlank() || name.equals("ε"))
        ? "'" + name + "'"
        : name;
  }

  /** The variables that have rules: the start, and then in the order of their first rules. */
  public List<Integer> defined() {
    return Stream.concat(Stream.of(start), rules.stream().map(Rule::left))
        .filter(variable -> !byVariable.get(variable).isEmpty())
        .filter(Unseen.values())
        .toList();
  }

  /** A line such as "S → aSb | ε" for each {@link #defined} variable. */
  public List<String> lines() {
    return defined().stream()
        .map(
            variable ->
                name(variable)
                    + " → "
                    + String.join(
                        " | ", rulesOf(variable).stream().map(rule -> text(rule.right())).toList()))
        .toList();
  }

  @Override
  public String toString() {
    return String.join("\n", lines());
  }
}
