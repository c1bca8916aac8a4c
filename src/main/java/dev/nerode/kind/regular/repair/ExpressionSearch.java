package dev.nerode.kind.regular.repair;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.kind.regular.automata.SubsetConstruction;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.Regex.Kind;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One or two edits of an expression's syntax tree. Fewer edits are tried first, and each find is
 * checked against the target. Two edits cost the square of one, so the search has a budget.
 */
final class ExpressionSearch {
  private static final int MOST_EDITS = 2;
  private static final int BUDGET = 2_000_000;
  private static final int STEPS_PER_NODE_DETERMINISED = 200;
  private static final List<Kind> REPEATS = List.of(Kind.STAR, Kind.PLUS, Kind.OPTIONAL);

  /** A part of the expression, and the whole once that part is changed. */
  private record Change(Regex part, Regex whole) {}

  private final Dfa target;
  private final List<Regex> symbols;
  private final Witnesses witnesses;
  private final ShortWordMatcher matcher;
  private final Budget budget;

  private ExpressionSearch(Dfa target, Alphabet alphabet, Budget whole) {
    budget = whole.part(BUDGET);
    this.target = target;
    matcher = new ShortWordMatcher(alphabet);
    symbols = alphabet.symbols().stream().map(symbol -> Regex.symbol(symbol, alphabet)).toList();
    witnesses = new Witnesses(target, whole);
  }

  /** The fewest edits, at most {@code most}, that write no symbol but those of {@code alphabet}. */
  static Optional<Repair> find(Regex regex, Dfa target, Alphabet alphabet, int most, Budget whole) {
    ExpressionSearch search = new ExpressionSearch(target, alphabet, whole);
    for (int edits = 1; edits <= Math.min(most, MOST_EDITS); edits++) {
      Change change = search.mend(regex, 0, edits);
      if (change != null) {
        return Optional.of(repair(regex, change, edits));
      }
    }
    return Optional.empty();
  }

  private static Repair repair(Regex regex, Change change, int edits) {
    String size = edits == 1 ? "One small change" : "Two small changes";
    String place =
        change.part().size() < 3 || change.part().equals(regex)
            ? size + " would make the expression right."
            : "Look at the part " + Notation.quoted(change.part().toString()) + ".";
    return new Repair(
        edits,
        new Hint(HintLevel.WHERE, true, place, List.of(), List.of()),
        new Hint(
            HintLevel.REPAIR,
            size + (edits == 1 ? " makes" : " make") + " it right: `" + change.whole() + "`."));
  }

  /** Edits go from left to right, from the node {@code first} on, so no pair is tried twice. */
  private @Nullable Change mend(Regex regex, int first, int edits) {
    for (int node :
        edits == 1 ? suspects(regex, first) : IntStream.range(first, regex.size()).toArray()) {
      for (Regex variant : variants(regex.subtree(node))) {
        budget.spend(regex.size());
        Regex edited = regex.replacing(node, variant);
        Regex mended =
            edits == 1
                ? (isRight(edited) ? edited : null)
                : Optional.ofNullable(mend(edited, regex.firstNodeOf(node), edits - 1))
                    .map(Change::whole)
                    .orElse(null);
        if (mended != null) {
          return new Change(around(regex, node), mended);
        }
      }
    }
    return null;
  }

  /**
   * The nodes from {@code first} on where one edit might do. If a word stays misjudged with a part
   * matching everything, or nothing, then no change within that part helps.
   */
  private int[] suspects(Regex regex, int first) {
    List<Witnesses.Witness> misjudged = witnesses.allRefuting(word -> seemsToAccept(regex, word));
    IntList suspects = new IntList();
    for (int node = regex.size() - 1; node >= first; node--) {
      boolean suspect = true;
      for (int i = 0; suspect && i < misjudged.size(); i++) {
        Witnesses.Witness witness = misjudged.get(i);
        budget.spend(regex.size());
        suspect =
            matcher.matches(regex, witness.word(), node, witness.wanted()) == witness.wanted();
      }
      if (suspect) {
        suspects.add(node);
      } else {
        node = regex.firstNodeOf(node);
      }
    }
    return Arrays.stream(suspects.toArray()).sorted().toArray();
  }

  /** A word too long for the matcher is given the benefit of the doubt. */
  private boolean seemsToAccept(Regex regex, String word) {
    budget.spend(regex.size());
    return target.alphabet().length(word) > ShortWordMatcher.LONGEST
        ? target.accepts(word)
        : matcher.matches(regex, word);
  }

  /** The smallest part that holds the node and is more than a symbol with its repeat sign. */
  private static Regex around(Regex regex, int node) {
    int ancestor = node;
    while (ancestor < regex.size() - 1
        && (regex.firstNodeOf(ancestor) > node || ancestor - regex.firstNodeOf(ancestor) < 2)) {
      ancestor++;
    }
    return regex.subtree(ancestor);
  }

  private boolean isRight(Regex candidate) {
    if (witnesses.refuting(word -> seemsToAccept(candidate, word)) != null) {
      return false;
    }
    budget.spend((long) STEPS_PER_NODE_DETERMINISED * candidate.size());
    Dfa dfa = SubsetConstruction.of(Thompson.of(candidate, target.alphabet()).nfa(), budget).dfa();
    budget.spend((long) dfa.size() * target.size());
    return witnesses.learn(dfa) == null;
  }

  /** What one edit can make of a part. */
  private List<Regex> variants(Regex part) {
    List<Regex> operands = part.operands();
    List<Regex> variants = new ArrayList<>(operands);
    if (operands.isEmpty()) {
      variants.addAll(symbols);
      variants.add(Regex.EMPTY_WORD);
    } else if (operands.size() == 2) {
      variants.add(part.kind() == Kind.CONCAT ? Regex.union(operands) : Regex.concat(operands));
      if (part.kind() == Kind.CONCAT) {
        variants.add(Regex.concat(List.of(operands.get(1), operands.get(0))));
      }
    }
    for (Kind repeat : REPEATS) {
      variants.add((operands.size() == 1 ? operands.get(0) : part).under(repeat));
    }
    for (Regex symbol : symbols) {
      variants.add(Regex.concat(List.of(part, symbol)));
      variants.add(Regex.concat(List.of(symbol, part)));
      variants.add(Regex.union(List.of(part, symbol)));
    }
    variants.remove(part);
    return variants;
  }
}
