package dev.nerode.kind.contextfree.credit;

import dev.nerode.budget.Budget;
import dev.nerode.kind.Changes;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grammar under repair. An edit inserts, deletes, replaces or swaps symbols in a rule, drops a
 * rule, adds one of up to three symbols, or moves the start.
 */
final class GrammarDraft implements Draft {
  private static final int LONGEST_EDITED = 40;

  private final Grammar original;

  /** What an edit may write. */
  private final List<Integer> symbols;

  private final int start;

  /** Each is its variable and then its right side; null if dropped. Added ones come last. */
  private final int[] @Nullable [] rules;

  private GrammarDraft(
      Grammar original, List<Integer> symbols, int start, int[] @Nullable [] rules) {
    this.original = original;
    this.symbols = symbols;
    this.start = start;
    this.rules = rules;
  }

  /** The grammar's alphabet begins with so many symbols of the exercise. */
  static GrammarDraft of(Grammar grammar, int terminals) {
    return new GrammarDraft(
        grammar,
        IntStream.concat(
                IntStream.range(0, grammar.variables().size()),
                IntStream.range(0, terminals).map(index -> ~index))
            .boxed()
            .toList(),
        grammar.start(),
        grammar.rules().stream()
            .map(rule -> packed(rule.left(), rule.right()))
            .toArray(int[][]::new));
  }

  private static int[] packed(int left, List<Integer> right) {
    int[] rule = new int[right.size() + 1];
    rule[0] = left;
    for (int i = 0; i < right.size(); i++) {
      rule[i + 1] = right.get(i);
    }
    return rule;
  }

  private static Rule unpacked(int[] rule) {
    return new Rule(rule[0], Arrays.stream(rule).skip(1).boxed().toList());
  }

  @Override
  public boolean anyNeighbour(boolean narrow, Predicate<Draft> taker) {
    int variables = original.variables().size();
    for (int variable = 0; variable < variables; variable++) {
      if (variable != start && taker.test(new GrammarDraft(original, symbols, variable, rules))) {
        return true;
      }
    }
    for (int index = 0; index < original.rules().size(); index++) {
      int[] rule = rules[index];
      if (rule != null && (taker.test(with(index, null)) || anyRespelling(index, rule, taker))) {
        return true;
      }
    }
    for (long number = 0; number < Spellings.upTo(narrow ? 2 : 3, symbols.size()); number++) {
      List<Integer> right = Spellings.numbered(number, symbols);
      for (int variable = 0; variable < variables; variable++) {
        if (taker.test(with(rules.length, packed(variable, right)))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean anyRespelling(int index, int[] rule, Predicate<Draft> taker) {
    return rule.length <= LONGEST_EDITED
        && Spellings.near(unpacked(rule).right(), symbols).stream()
            .anyMatch(right -> taker.test(with(index, packed(rule[0], right))));
  }

  private GrammarDraft with(int index, int @Nullable [] rule) {
    int[] @Nullable [] changed = Arrays.copyOf(rules, Math.max(rules.length, index + 1));
    changed[index] = rule;
    return new GrammarDraft(original, symbols, start, changed);
  }

  /** For each start in the word, from the last, and each variable: its ends, as bits. */
  @Override
  public boolean misjudges(String word, boolean belongs, Budget budget) {
    int variables = original.variables().size();
    int[] ends = new int[(word.length() + 1) * variables];
    int[] places = new int[original.alphabet().size()];
    for (int at = 0; at < word.length(); at++) {
      places[word.charAt(at)] |= 1 << at;
    }
    int passes = 0;
    for (int from = word.length(); from >= 0; from--) {
      for (boolean changed = true; changed; passes++) {
        changed = false;
        for (int[] rule : rules) {
          if (rule != null) {
            int found = endsOf(rule, 1 << from, ends, places);
            changed |= (found & ~ends[from * variables + rule[0]]) != 0;
            ends[from * variables + rule[0]] |= found;
          }
        }
      }
    }
    budget.spend(8L + (long) passes * rules.length);
    return (ends[start] >> word.length() & 1) == 1 != belongs;
  }

  private int endsOf(int[] rule, int begun, int[] ends, int[] places) {
    int variables = original.variables().size();
    int reached = begun;
    for (int i = 1; i < rule.length && reached != 0; i++) {
      int next = rule[i] < 0 ? (reached & places[~rule[i]]) << 1 : 0;
      for (int left = rule[i] < 0 ? 0 : reached; left != 0; left &= left - 1) {
        next |= ends[Integer.numberOfTrailingZeros(left) * variables + rule[i]];
      }
      reached = next;
    }
    return reached;
  }

  @Override
  public Grammar grammar(Budget budget) {
    List<Rule> kept = new ArrayList<>();
    for (int[] rule : rules) {
      if (rule != null) {
        kept.add(unpacked(rule));
      }
    }
    return original.with(kept).from(start);
  }

  @Override
  public Changes changes() {
    Changes changes = new Changes();
    if (start != original.start()) {
      changes.add("which variable is the start", "start from " + original.name(start));
    }
    for (int index = 0; index < rules.length; index++) {
      int[] packed = rules[index];
      Rule now = packed == null ? null : unpacked(packed);
      Rule before = index < original.rules().size() ? original.rules().get(index) : null;
      if (before == null && now != null) {
        changes.add(
            "what else " + original.name(now.left()) + " should derive",
            "add the rule " + quoted(now));
      } else if (before != null && !before.equals(now)) {
        changes.add(
            "the rule " + quoted(before),
            now == null
                ? "drop the rule " + quoted(before)
                : "change " + quoted(before) + " to " + quoted(now));
      }
    }
    return changes;
  }

  private String quoted(Rule rule) {
    return Notation.quoted(original.text(rule));
  }
}
