package dev.nerode.kind.regular.lexer;

import dev.nerode.kind.regular.automata.SubsetConstruction;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Settles which token each state of the DFA accepts, and finds the rules that cannot work. */
final class TokenPriority {
  private static final int RIVALS_SHOWN = 3;

  private TokenPriority() {}

  /** For each state, the winning token's index in the rule set, or -1 if it accepts none. */
  static int[] of(SubsetConstruction subsets, RuleSet rules, RuleFaults findings) {
    int[] winners = new int[subsets.dfa().size()];
    // Who wins the words of each token; a sound token is among its own winners.
    List<SortedSet<Integer>> takers = new ArrayList<>();
    rules.tokens().forEach(token -> takers.add(new TreeSet<>()));
    for (int state = 0; state < winners.length; state++) {
      int[] accepted = TaggedNfa.tokensOf(subsets.subset(state), rules);
      winners[state] = accepted.length == 0 ? -1 : accepted[0];
      for (int token : accepted) {
        takers.get(token).add(accepted[0]);
        if (state == 0) {
          reportEmpty(rules.tokens().get(token).rule(), findings);
        }
      }
    }
    findings.throwErrors();
    for (int token = 0; token < takers.size(); token++) {
      if (!takers.get(token).contains(token)) {
        List<Rule> rivals =
            takers.get(token).stream().map(i -> rules.tokens().get(i).rule()).toList();
        reportBeaten(rules.tokens().get(token).rule(), rivals, findings);
      }
    }
    return winners;
  }

  private static void reportEmpty(Rule rule, RuleFaults findings) {
    findings.error(
        "empty-token",
        "The token "
            + Notation.quoted(rule.name())
            + " matches the empty word, so a scanner would never move on. Make it read at least"
            + " one character, as with `+` in place of `*`.",
        rule.line());
  }

  private static void reportBeaten(Rule rule, List<Rule> rivals, RuleFaults findings) {
    List<String> named =
        rivals.stream()
            .map(rival -> Notation.quoted(rival.name()) + " (line " + rival.line().line() + ")")
            .toList();
    boolean onlyLiterals = rivals.stream().allMatch(rival -> rival.kind() == Rule.Kind.LITERAL);
    findings.warn(
        "never-wins",
        "The token "
            + Notation.quoted(rule.name())
            + " can never win: all that it matches goes to "
            + English.some(named, RIVALS_SHOWN)
            + (onlyLiterals ? ". Remove one of them." : ". Move it further up, or remove it."),
        rule.line());
  }
}
