package dev.nerode.kind.regular.lexer;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.text.Alphabet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;

/**
 * One ε-NFA for all tokens. State 0 is the start, and state {@code 1 + i} accepts the {@code i}th
 * token of the rule set, so the least accepting state of a subset is the one that wins a tie.
 */
final class TaggedNfa {
  /** An expression whose words are still to lead from one state to another. */
  private record Gap(int from, Expression expression, int to) {}

  private final RuleSet rules;
  private final Intervals intervals;
  private final Budget budget;
  private final Nfa.Builder builder;
  private final Deque<Gap> gaps = new ArrayDeque<>();

  private TaggedNfa(RuleSet rules, Intervals intervals, Budget budget) {
    this.rules = rules;
    this.intervals = intervals;
    this.budget = budget;
    builder = new Nfa.Builder(intervals.alphabet()).addStates(1).start(0);
  }

  /** Each use of a name is a copy of its definition, which can blow up; hence the budget. */
  static Nfa of(RuleSet rules, Intervals intervals, Budget budget) {
    TaggedNfa nfa = new TaggedNfa(rules, intervals, budget);
    for (Expression token : rules.tokens()) {
      int accepting = nfa.builder.addState();
      nfa.builder.accept(accepting);
      nfa.gaps.add(new Gap(0, token, accepting));
    }
    while (!nfa.gaps.isEmpty()) {
      nfa.fill(nfa.gaps.remove());
    }
    return nfa.builder.build();
  }

  /** The tokens that a subset of the states accepts, as indices into the rule set, winner first. */
  static int[] tokensOf(int[] subset, RuleSet rules) {
    return Arrays.stream(subset)
        .filter(state -> state >= 1 && state <= rules.tokens().size())
        .map(state -> state - 1)
        .toArray();
  }

  private void fill(Gap gap) {
    Regex shape = gap.expression().shape();
    budget.spend((long) Lexer.STEPS_PER_PART * shape.size());
    // With no alphabet, Thompson's construction leaves each leaf's edge for us to draw.
    Thompson fragments = Thompson.of(shape, Alphabet.EMPTY);
    int entry = builder.addState();
    int offset = entry + 1;
    builder.addEdge(gap.from(), Nfa.EPSILON, entry).addCopy(entry, fragments.nfa(), gap.to());
    Iterator<Piece> leaves = gap.expression().leaves().iterator();
    for (int node = 0; node < shape.size(); node++) {
      if (shape.kind(node) == Regex.Kind.SYMBOL) {
        Piece leaf = leaves.next();
        int from = offset + fragments.entry(node);
        int to = offset + fragments.exit(node);
        if (leaf.readsCharacter()) {
          addRange(from, leaf, to);
        } else {
          gaps.add(new Gap(from, rules.definition(leaf, gap.expression()), to));
        }
      }
    }
  }

  private void addRange(int from, Piece range, int to) {
    int last = intervals.indexOf(range.high());
    for (int run = intervals.indexOf(range.low()); run <= last; run++) {
      budget.spend(Lexer.STEPS_PER_EDGE);
      builder.addEdge(from, run, to);
    }
  }
}
