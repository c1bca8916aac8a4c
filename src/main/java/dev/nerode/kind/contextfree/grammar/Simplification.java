package dev.nerode.kind.contextfree.grammar;

import dev.nerode.budget.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Rewrites a grammar's rules. Unless it says otherwise, each variable keeps its index and its
 * words.
 */
public final class Simplification {
  private static final int STEPS_FOR_A_RULE = 16;
  private static final int LONGEST_INLINED = 12;

  private Simplification() {}

  /**
   * With no ε-rule, and so without ε: each rule, with its nullable variables left out in every way.
   */
  public static Grammar withoutEmptyRules(Grammar grammar, Budget budget) {
    boolean[] nullable = Variables.nullable(grammar);
    List<Rule> rules = new ArrayList<>();
    grammar.rules().forEach(rule -> rules.addAll(shortened(rule, nullable, budget)));
    return grammar.with(rules);
  }

  /** The rule itself and its shorter copies, but for an empty one and A → A. */
  public static List<Rule> shortened(Rule rule, boolean[] nullable, Budget budget) {
    Set<List<Integer>> copies = Set.of(List.of());
    for (int symbol : rule.right()) {
      Set<List<Integer>> longer = new LinkedHashSet<>();
      for (List<Integer> copy : copies) {
        budget.spend(STEPS_FOR_A_RULE + copy.size());
        List<Integer> with = new ArrayList<>(copy);
        with.add(symbol);
        longer.add(with);
        if (Grammar.isVariable(symbol) && nullable[symbol]) {
          longer.add(copy);
        }
      }
      copies = longer;
    }
    return copies.stream()
        .filter(copy -> !copy.isEmpty() && !copy.equals(List.of(rule.left())))
        .map(copy -> new Rule(rule.left(), copy))
        .toList();
  }

  /** With no unit rule: each variable takes the other rules of those that unit rules lead it to. */
  public static Grammar withoutUnitRules(Grammar grammar, Budget budget) {
    List<Rule> rules = new ArrayList<>();
    for (int variable : grammar.defined()) {
      for (int reached : unitClosure(grammar, variable)) {
        for (Rule rule : grammar.rulesOf(reached)) {
          budget.spend(STEPS_FOR_A_RULE + rule.right().size());
          if (!rule.isUnit()) {
            rules.add(new Rule(variable, rule.right()));
          }
        }
      }
    }
    return grammar.with(rules);
  }

  /** The variable, and then those that unit rules lead it to, nearest first. */
  public static List<Integer> unitClosure(Grammar grammar, int variable) {
    List<Integer> reached = new ArrayList<>(List.of(variable));
    Set<Integer> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (Rule rule : grammar.rulesOf(reached.get(i))) {
        if (rule.isUnit() && seen.add(rule.right().get(0))) {
          reached.add(rule.right().get(0));
        }
      }
    }
    return reached;
  }

  /** With the variables that have one short rule written out where they are used. */
  public static Grammar inlined(Grammar given, Budget budget) {
    Grammar grammar = Variables.useful(given);
    List<List<Integer>> bodies = new ArrayList<>();
    List<Integer> single = new ArrayList<>();
    for (int variable = 0; variable < grammar.variables().size(); variable++) {
      bodies.add(List.of(variable));
      if (grammar.rulesOf(variable).size() == 1) {
        single.add(variable);
      }
    }
    // Every variable derives a word, so those with one rule form no cycle and the rounds end.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int variable : single) {
        List<Integer> body = substituted(grammar.rulesOf(variable).get(0), bodies, budget);
        if (body.size() <= LONGEST_INLINED && !body.equals(bodies.get(variable))) {
          bodies.set(variable, body);
          changed = true;
        }
      }
    }
    return Variables.useful(
        grammar.with(
            grammar.rules().stream()
                .map(rule -> new Rule(rule.left(), substituted(rule, bodies, budget)))
                .toList()));
  }

  private static List<Integer> substituted(Rule rule, List<List<Integer>> bodies, Budget budget) {
    List<Integer> right = new ArrayList<>();
    for (int symbol : rule.right()) {
      right.addAll(Grammar.isVariable(symbol) ? bodies.get(symbol) : List.of(symbol));
    }
    budget.spend(STEPS_FOR_A_RULE + right.size());
    return right;
  }

  /**
   * With at most two symbols in a rule, by a new variable for each different ending. Each word
   * keeps its number of trees.
   *
   * @param namer gives a name that is not among those so far
   */
  public static Grammar binary(Grammar grammar, Function<List<String>, String> namer) {
    List<String> names = new ArrayList<>(grammar.variables());
    Map<List<Integer>, Integer> endings = new HashMap<>();
    List<Rule> rules = new ArrayList<>();
    List<Rule> added = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Integer> right = rule.right();
      List<Integer> pair = right.subList(Math.max(0, right.size() - 2), right.size());
      for (int at = right.size() - 3; at >= 0; at--) {
        Integer ending = endings.get(pair);
        if (ending == null) {
          ending = names.size();
          names.add(namer.apply(names));
          endings.put(pair, ending);
          added.add(new Rule(ending, pair));
        }
        pair = List.of(right.get(at), ending);
      }
      rules.add(new Rule(rule.left(), pair));
    }
    rules.addAll(added);
    return new Grammar(grammar.alphabet(), names, grammar.start(), rules);
  }

  /** Without the variables that stand in no rule, so the indices do change. */
  public static Grammar compact(Grammar grammar) {
    Map<Integer, Integer> kept = new LinkedHashMap<>(Map.of(grammar.start(), 0));
    List<Rule> rules =
        grammar.mapped(
            symbol ->
                Grammar.isVariable(symbol)
                    ? kept.computeIfAbsent(symbol, it -> kept.size())
                    : symbol);
    return new Grammar(
        grammar.alphabet(), kept.keySet().stream().map(grammar::name).toList(), 0, rules);
  }

  /** The {@link #compact} grammar with its variables named S, A, B and so on. */
  public static Grammar lettered(Grammar given) {
    Grammar grammar = compact(given);
    Set<String> names = new LinkedHashSet<>();
    grammar
        .variables()
        .forEach(variable -> names.add(Grammar.freshName("S", names, grammar.alphabet())));
    return new Grammar(grammar.alphabet(), List.copyOf(names), 0, grammar.rules());
  }

  /** With a new start, the last variable, whose one rule leads to the old one. */
  public static Grammar withNewStart(Grammar grammar) {
    List<String> names = new ArrayList<>(grammar.variables());
    String name = grammar.name(grammar.start()) + "'";
    names.add(
        names.contains(name) || name.startsWith("<")
            ? Grammar.freshName("S", names, grammar.alphabet())
            : name);
    List<Rule> rules = new ArrayList<>(List.of(Rule.of(names.size() - 1, grammar.start())));
    rules.addAll(grammar.rules());
    return new Grammar(grammar.alphabet(), names, names.size() - 1, rules);
  }

  /** The grammar of the same words, and ε. */
  public static Grammar withEmptyWord(Grammar grammar) {
    boolean recurs =
        grammar.rules().stream().anyMatch(rule -> rule.right().contains(grammar.start()));
    Grammar fresh = recurs ? withNewStart(grammar) : grammar;
    return fresh.with(
        Stream.concat(fresh.rules().stream(), Stream.of(Rule.of(fresh.start()))).toList());
  }
}
