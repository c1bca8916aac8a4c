package dev.nerode.kind.contextfree.grammar;

import java.util.ArrayList;
import java.util.List;

/** What a grammar's variables can do. Each test takes time linear in the grammar's size. */
public final class Variables {
  private Variables() {}

  /** For each variable, whether it derives ε. */
  public static boolean[] nullable(Grammar grammar) {
    return deriving(grammar, false);
  }

  /** For each variable, whether it derives some word. */
  public static boolean[] generating(Grammar grammar) {
    return deriving(grammar, true);
  }

  private static boolean[] deriving(Grammar grammar, boolean withTerminals) {
    List<Rule> rules = grammar.rules();
    boolean[] derives = new boolean[grammar.variables().size()];
    int[] unsettled = new int[rules.size()];
    List<List<Integer>> uses = new ArrayList<>();
    grammar.variables().forEach(variable -> uses.add(new ArrayList<>()));
    List<Integer> settled = new ArrayList<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      for (int symbol : rules.get(rule).right()) {
        if (Grammar.isVariable(symbol)) {
          uses.get(symbol).add(rule);
        }
        unsettled[rule] += Grammar.isVariable(symbol) || !withTerminals ? 1 : 0;
      }
      if (unsettled[rule] == 0) {
        settled.add(rules.get(rule).left());
      }
    }
    for (int i = 0; i < settled.size(); i++) {
      int variable = settled.get(i);
      for (int rule : derives[variable] ? List.<Integer>of() : uses.get(variable)) {
        if (--unsettled[rule] == 0) {
          settled.add(rules.get(rule).left());
        }
      }
      derives[variable] = true;
    }
    return derives;
  }

  /** For each variable, whether it occurs in some form that {@code from} derives. */
  public static boolean[] reachable(Grammar grammar, int from) {
    boolean[] reached = new boolean[grammar.variables().size()];
    reached[from] = true;
    List<Integer> queue = new ArrayList<>(List.of(from));
    for (int i = 0; i < queue.size(); i++) {
      for (Rule rule : grammar.rulesOf(queue.get(i))) {
        for (int symbol : rule.right()) {
          if (Grammar.isVariable(symbol) && !reached[symbol]) {
            reached[symbol] = true;
            queue.add(symbol);
          }
        }
      }
    }
    return reached;
  }

  /** The grammar without the rules that can never be finished. */
  public static Grammar finishing(Grammar grammar) {
    boolean[] generating = generating(grammar);
    return grammar.with(
        grammar.rules().stream()
            .filter(rule -> rule.right().stream().allMatch(it -> it < 0 || generating[it]))
            .toList());
  }

  /** The grammar with only the rules that some word's derivation uses. Its symbols stay. */
  public static Grammar useful(Grammar grammar) {
    Grammar finishing = finishing(grammar);
    boolean[] reached = reachable(finishing, grammar.start());
    return grammar.with(finishing.rules().stream().filter(rule -> reached[rule.left()]).toList());
  }

  /** Whether the start leads to a variable that leads back to itself. */
  public static boolean hasRecursion(Grammar grammar) {
    // With all of each variable's rules as one, just those outside every cycle derive a word.
    List<Rule> joined = new ArrayList<>();
    for (int variable = 0; variable < grammar.variables().size(); variable++) {
      List<Integer> all = new ArrayList<>();
      grammar.rulesOf(variable).forEach(rule -> all.addAll(rule.right()));
      joined.add(new Rule(variable, all));
    }
    return !generating(grammar.with(joined))[grammar.start()];
  }
}
