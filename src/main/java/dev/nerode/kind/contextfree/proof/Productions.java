package dev.nerode.kind.contextfree.proof;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.grammar.Variables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Two grammars side by side, with no ε-rules and no unit rules. So every symbol stands for at least
 * one letter. A symbol is a character: first the terminals by their indices, then the variables.
 */
final class Productions {
  /** Variables that are added to the including grammar, for the search to speak of. */
  enum Helpers {
    NONE,
    /** One for each stretch of a right side. */
    STRETCHES,
    /** One for each pair of its symbols. */
    PAIRS
  }

  private final Grammar joint;
  private final int terminals;
  private final List<List<String>> bySymbol = new ArrayList<>();
  private final Goal goal;

  /** The two grammars have one alphabet. */
  Productions(Grammar included, Grammar including, Helpers helpers, Budget budget) {
    int offset = including.variables().size();
    List<Rule> rules = new ArrayList<>(including.rules());
    rules.addAll(included.mapped(symbol -> Grammar.isVariable(symbol) ? symbol + offset : symbol));
    int count = offset + included.variables().size();
    for (List<Integer> body : bodies(including, helpers, budget)) {
      rules.add(new Rule(count++, body));
    }
    terminals = including.alphabet().size();
    // The search looks at every variable often, and each must fit a character.
    budget.spend((long) (count + terminals) * (count + terminals) / 16);
    Grammar both =
        new Grammar(
            including.alphabet(),
            IntStream.range(0, count).mapToObj(Integer::toString).toList(),
            0,
            rules);
    joint =
        Simplification.withoutUnitRules(
            Variables.finishing(Simplification.withoutEmptyRules(both, budget)), budget);
    for (int symbol = -terminals; symbol < count; symbol++) {
      bySymbol.add(
          symbol < 0
              ? List.of()
              : joint.rulesOf(symbol).stream().map(rule -> coded(rule.right())).toList());
    }
    goal =
        new Goal(
            coded(List.of(included.start() + offset)), coded(List.of(including.start())).charAt(0));
  }

  private static Set<List<Integer>> bodies(Grammar grammar, Helpers helpers, Budget budget) {
    Set<List<Integer>> bodies = new LinkedHashSet<>();
    Set<Integer> symbols = new LinkedHashSet<>(List.of(grammar.start()));
    for (Rule rule : helpers == Helpers.NONE ? List.<Rule>of() : grammar.rules()) {
      List<Integer> right = rule.right();
      symbols.addAll(right);
      for (int from = 0; helpers == Helpers.STRETCHES && from < right.size(); from++) {
        for (int to = from + 2; to <= right.size() - (from == 0 ? 1 : 0); to++) {
          budget.spend(to - from);
          bodies.add(right.subList(from, to));
        }
      }
    }
    for (int first : helpers == Helpers.PAIRS ? symbols : Set.<Integer>of()) {
      budget.spend(16L * symbols.size());
      symbols.forEach(second -> bodies.add(List.of(first, second)));
    }
    bodies.removeIf(body -> body.stream().noneMatch(Grammar::isVariable));
    return bodies;
  }

  private String coded(List<Integer> form) {
    StringBuilder text = new StringBuilder();
    form.forEach(
        symbol -> text.append((char) (Grammar.isVariable(symbol) ? terminals + symbol : ~symbol)));
    return text.toString();
  }

  /** That the one start lies in the other. */
  Goal goal() {
    return goal;
  }

  /** How many symbols there are. */
  int size() {
    return bySymbol.size();
  }

  int terminals() {
    return terminals;
  }

  boolean isVariable(char symbol) {
    return symbol >= terminals;
  }

  /** A symbol's right sides; none for a terminal. */
  List<String> of(char symbol) {
    return bySymbol.get(symbol);
  }

  /** The same rules, in which a variable's index is its character less the number of terminals. */
  Grammar grammar() {
    return joint;
  }
}
