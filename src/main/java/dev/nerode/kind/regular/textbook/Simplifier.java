package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.regex.Regex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Builds unions, concatenations and stars, and applies on the way the identities that a person
 * would. Every rule keeps the language; none promises the shortest expression.
 */
final class Simplifier {
  /** How deep common factors are looked for inside what is left after taking one out. */
  private static final int FACTORING_DEPTH = 3;

  private final Budget budget;

  Simplifier(Budget budget) {
    this.budget = budget;
  }

  Regex union(Regex first, Regex second) {
    return union(List.of(first, second), FACTORING_DEPTH);
  }

  private Regex union(List<Regex> parts, int depth) {
    List<Regex> kept = new ArrayList<>();
    for (Regex part : parts) {
      for (Regex alternative : alternatives(part)) {
        add(alternative, kept, depth);
      }
    }
    if (kept.contains(Regex.EMPTY_WORD)) {
      // ε|rr* = r*, and beside anything else that matches ε it says nothing.
      kept.replaceAll(alternative -> starOfRepetition(alternative).orElse(alternative));
      kept.remove(Regex.EMPTY_WORD);
      if (kept.stream().noneMatch(Simplifier::matchesEmptyWord)) {
        kept.add(0, Regex.EMPTY_WORD);
      }
    }
    return Regex.union(kept);
  }

  /** Adds an alternative, joined with an earlier one where that is shorter. */
  private void add(Regex alternative, List<Regex> kept, int depth) {
    for (int i = 0; i < kept.size(); i++) {
      Regex earlier = kept.get(i);
      budget.spend(earlier.size() + alternative.size());
      Optional<Regex> joined =
          covers(earlier, alternative)
              ? Optional.of(earlier)
              : covers(alternative, earlier)
                  ? Optional.of(alternative)
                  : factored(earlier, alternative, depth);
      if (joined.isPresent()) {
        kept.set(i, joined.get());
        return;
      }
    }
    kept.add(alternative);
  }

  /** prs|pts = p(r|t)s, if that is no longer to read. */
  private Optional<Regex> factored(Regex first, Regex second, int depth) {
    List<Regex> left = factors(first);
    List<Regex> right = factors(second);
    int shared = Math.min(left.size(), right.size());
    int prefix = 0;
    while (prefix < shared && left.get(prefix).equals(right.get(prefix))) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shared
        && left.get(left.size() - 1 - suffix).equals(right.get(right.size() - 1 - suffix))) {
      suffix++;
    }
    if (depth == 0 || prefix + suffix == 0) {
      return Optional.empty();
    }
    Regex middle =
        union(
            List.of(
                Regex.concat(left.subList(prefix, left.size() - suffix)),
                Regex.concat(right.subList(prefix, right.size() - suffix))),
            depth - 1);
    Regex joined =
        concat(
            Regex.concat(left.subList(0, prefix)),
            middle,
            Regex.concat(left.subList(left.size() - suffix, left.size())));
    return joined.toString().length() <= first.toString().length() + second.toString().length() + 1
        ? Optional.of(joined)
        : Optional.empty();
  }

  Regex concat(Regex... parts) {
    List<Regex> kept = new ArrayList<>();
    for (Regex part : parts) {
      if (part.equals(Regex.EMPTY_SET)) {
        return Regex.EMPTY_SET;
      }
      for (Regex factor : factors(part)) {
        Regex last = factor;
        while (!kept.isEmpty()) {
          Optional<Regex> fused = fused(kept.get(kept.size() - 1), last);
          if (fused.isEmpty()) {
            break;
          }
          kept.remove(kept.size() - 1);
          last = fused.get();
        }
        kept.add(last);
      }
    }
    return Regex.concat(kept);
  }

  /** One factor for two neighbours: r*(ε|r) = r*, r*(sr*)* = (r|s)*, and their mirror images. */
  private Optional<Regex> fused(Regex first, Regex second) {
    if (isStar(first) && matchesEmptyWord(second) && covers(first, second)) {
      return Optional.of(first);
    } else if (isStar(second) && matchesEmptyWord(first) && covers(second, first)) {
      return Optional.of(second);
    } else if (!isStar(first) || !isStar(second)) {
      return Optional.empty();
    }
    List<Regex> after = factors(body(second));
    if (after.get(after.size() - 1).equals(first)) {
      return Optional.of(
          star(
              Regex.union(List.of(body(first), Regex.concat(after.subList(0, after.size() - 1))))));
    }
    List<Regex> before = factors(body(first));
    if (before.get(0).equals(second)) {
      return Optional.of(
          star(Regex.union(List.of(body(second), Regex.concat(before.subList(1, before.size()))))));
    }
    return Optional.empty();
  }

  /** Under a star, ε and inner stars say nothing, and r*s* is as good as r|s. */
  Regex star(Regex regex) {
    Set<Regex> kept = new LinkedHashSet<>();
    Deque<Regex> pending = new ArrayDeque<>(List.of(regex));
    while (!pending.isEmpty()) {
      Regex next = pending.removeFirst();
      next = starOfRepetition(next).orElse(next);
      List<Regex> parts;
      if (isStar(next)) {
        parts = List.of(body(next));
      } else if (next.kind() == Regex.Kind.UNION || next.kind() == Regex.Kind.EMPTY_SET) {
        parts = alternatives(next);
      } else if (matchesEmptyWord(next)) {
        parts = factors(next);
      } else {
        kept.add(next);
        parts = List.of();
      }
      for (int i = parts.size() - 1; i >= 0; i--) {
        pending.addFirst(parts.get(i));
      }
    }
    return kept.isEmpty()
        ? Regex.EMPTY_WORD
        : Regex.union(List.copyOf(kept)).under(Regex.Kind.STAR);
  }

  /** r* for rr* or r*r. */
  private Optional<Regex> starOfRepetition(Regex regex) {
    List<Regex> factors = factors(regex);
    int last = factors.size() - 1;
    if (last > 0
        && isStar(factors.get(last))
        && factors(body(factors.get(last))).equals(factors.subList(0, last))) {
      return Optional.of(factors.get(last));
    } else if (last > 0
        && isStar(factors.get(0))
        && factors(body(factors.get(0))).equals(factors.subList(1, last + 1))) {
      return Optional.of(factors.get(0));
    }
    return Optional.empty();
  }

  /** Whether it is plain to see that {@code wide} matches every word of {@code narrow}. */
  private boolean covers(Regex wide, Regex narrow) {
    if (!isStar(wide) || wide.equals(narrow)) {
      return wide.equals(narrow);
    }
    List<Regex> repeated = alternatives(body(wide));
    for (Regex alternative : alternatives(narrow)) {
      for (Regex factor :
          repeated.contains(alternative) ? List.<Regex>of() : factors(alternative)) {
        if (!repeated.containsAll(alternatives(isStar(factor) ? body(factor) : factor))) {
          return false;
        }
      }
    }
    return true;
  }

  private List<Regex> alternatives(Regex regex) {
    return regex.equals(Regex.EMPTY_SET) ? List.of() : chain(regex, Regex.Kind.UNION);
  }

  private List<Regex> factors(Regex regex) {
    return regex.equals(Regex.EMPTY_WORD) ? List.of() : chain(regex, Regex.Kind.CONCAT);
  }

  /** The operands of a run of one operator, left to right. */
  private List<Regex> chain(Regex regex, Regex.Kind operator) {
    budget.spend(regex.size());
    List<Regex> operands = new ArrayList<>();
    for (int node = regex.size() - 1; node >= 0; node--) {
      if (regex.kind(node) != operator) {
        operands.add(regex.subtree(node));
        node = regex.firstNodeOf(node);
      }
    }
    Collections.reverse(operands);
    return operands;
  }

  private static boolean isStar(Regex regex) {
    return regex.kind() == Regex.Kind.STAR;
  }

  private static Regex body(Regex star) {
    return star.operands().get(0);
  }

  private static boolean matchesEmptyWord(Regex regex) {
    boolean[] stack = new boolean[regex.size()];
    int top = -1;
    for (int node = 0; node < regex.size(); node++) {
      Regex.Kind kind = regex.kind(node);
      top += 1 - kind.arity();
      stack[top] =
          switch (kind) {
            case SYMBOL, EMPTY_SET -> false;
            case EMPTY_WORD, STAR, OPTIONAL -> true;
            case PLUS -> stack[top];
            case CONCAT -> stack[top] && stack[top + 1];
            case UNION -> stack[top] || stack[top + 1];
          };
    }
    return stack[0];
  }
}
