package dev.nerode.kind.contextfree.proof;

import dev.nerode.budget.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Seeks lemmas that prove one another. Any short goal may be cited until it is shown to have no
 * shallow proof; it is then struck, and the lemmas that cited it are tried again. The recursion is
 * bounded by the depth and by the length of a form.
 */
final class ProofSearch {
  private static final int LONGEST_FORM = 60;
  private static final Proof SAME = new Proof.Same();
  private static final Proof LEMMA = new Proof.Lemma();

  /** With no descent, the goal fares alike in every lemma. */
  private record Attempt(Goal goal, @Nullable Descent descent) {}

  private final Productions productions;
  private final Predicate<Goal> refuted;
  private final int longestLemma;
  private final int deepest;
  private final Budget budget;
  private final Map<Goal, Proof> proofs = new HashMap<>();
  private final Set<Goal> struck = new HashSet<>();
  private final Map<Goal, Proof> splits = new HashMap<>();
  private final Set<Goal> unsplittable = new HashSet<>();

  /** The greatest depth at which each attempt has failed. Striking only takes options away. */
  private final Map<Attempt, Integer> failures = new HashMap<>();

  /** With {@code deepest} steps of unfolding and replacing on any one way through a proof. */
  ProofSearch(
      Productions productions,
      Predicate<Goal> refuted,
      int longestLemma,
      int deepest,
      Budget budget) {
    this.productions = productions;
    this.refuted = refuted;
    this.longestLemma = longestLemma;
    this.deepest = deepest;
    this.budget = budget;
  }

  /** The goal and all that its proof cites, each with its proof; nothing if none was found. */
  Optional<Map<Goal, Proof>> lemmasFor(Goal goal) {
    while (!struck.contains(goal)) {
      Map<Goal, Proof> needed = new HashMap<>();
      List<Goal> queue = new ArrayList<>(List.of(goal));
      Goal failed = null;
      for (int i = 0; i < queue.size() && failed == null; i++) {
        Goal lemma = queue.get(i);
        Proof proof = needed.containsKey(lemma) ? SAME : standing(lemma);
        if (proof == null) {
          failed = lemma;
        } else if (needed.putIfAbsent(lemma, proof) == null) {
          cite(lemma, proof, queue);
        }
      }
      if (failed == null) {
        return Optional.of(needed);
      }
      struck.add(failed);
      splits.clear();
    }
    return Optional.empty();
  }

  /** The lemma's proof so far, unless that cites a struck one; then a new one, or null. */
  private @Nullable Proof standing(Goal lemma) {
    Proof proof = proofs.get(lemma);
    if (proof != null) {
      List<Goal> cited = new ArrayList<>();
      cite(lemma, proof, cited);
      proof = cited.stream().anyMatch(struck::contains) ? null : proof;
    }
    for (int depth = 0; proof == null && depth <= deepest; depth++) {
      proof = prove(lemma, new Descent(lemma), depth);
    }
    if (proof != null) {
      proofs.put(lemma, proof);
    }
    return proof;
  }

  private void cite(Goal goal, Proof proof, List<Goal> cited) {
    budget.spend(1);
    if (proof instanceof Proof.Lemma) {
      cited.add(goal);
    } else if (proof instanceof Proof.Split split) {
      for (int i = 0, from = 0; i < split.parts().size(); from = split.ends().get(i++)) {
        cite(
            goal.part(from, split.ends().get(i), split.rule().charAt(i)),
            split.parts().get(i),
            cited);
      }
    } else if (proof instanceof Proof.Unfold unfold) {
      List<String> rules = productions.of(goal.form().charAt(unfold.at()));
      for (int i = 0; i < rules.size(); i++) {
        cite(
            goal.replacing(unfold.at(), unfold.at() + 1, rules.get(i)),
            unfold.cases().get(i),
            cited);
      }
    } else if (proof instanceof Proof.Replace step) {
      cite(goal.part(step.from(), step.to(), step.variable()), step.part(), cited);
      cite(
          goal.replacing(step.from(), step.to(), String.valueOf(step.variable())),
          step.rest(),
          cited);
    }
  }

  private @Nullable Proof prove(Goal goal, Descent descent, int depth) {
    budget.spend(4);
    if (goal.isTrivial()) {
      return SAME;
    } else if (descent.loops(goal)) {
      return new Proof.Loop();
    } else if (goal.form().length() > LONGEST_FORM) {
      return null;
    }
    Proof proof = split(goal);
    if (proof != null || refuted.test(goal)) {
      return proof;
    }
    Attempt attempt = new Attempt(goal, descent.isSpent() ? null : descent);
    if (depth > failures.getOrDefault(attempt, 0)) {
      proof = unfold(goal, descent, depth);
      proof = proof != null ? proof : replace(goal, descent, depth);
      if (proof == null) {
        failures.put(attempt, depth);
      }
    }
    return proof == null && mayHandOver(goal, descent) ? LEMMA : proof;
  }

  private boolean mayHandOver(Goal goal, Descent descent) {
    return descent.handsOver(goal)
        && goal.form().length() <= longestLemma
        && !struck.contains(goal);
  }

  private @Nullable Proof unfold(Goal goal, Descent descent, int depth) {
    for (int at = 0; at < goal.form().length(); at++) {
      List<String> rules = productions.of(goal.form().charAt(at));
      List<Proof> cases = new ArrayList<>();
      for (String rule : rules) {
        Proof proof =
            prove(goal.replacing(at, at + 1, rule), descent.unfolded(at, rule.length()), depth - 1);
        if (proof == null) {
          break;
        }
        cases.add(proof);
      }
      if (cases.size() == rules.size() && productions.isVariable(goal.form().charAt(at))) {
        return new Proof.Unfold(at, cases);
      }
    }
    return null;
  }

  private @Nullable Proof replace(Goal goal, Descent descent, int depth) {
    int length = goal.form().length();
    for (int size = Math.min(longestLemma + 1, length - 1); size > 0; size--) {
      for (int from = 0; from + size <= length; from++) {
        budget.spend(1 + productions.size() / 4);
        for (char variable = (char) productions.terminals();
            variable < productions.size();
            variable++) {
          Goal inner = goal.part(from, from + size, variable);
          Goal after = goal.replacing(from, from + size, String.valueOf(variable));
          // A last step that only leads to a split is not worth its cost.
          boolean useful =
              depth > 1 || after.equals(descent.lemma()) || mayHandOver(after, descent);
          Proof part = !useful || inner.isTrivial() || refuted.test(inner) ? null : part(inner);
          Proof rest =
              part == null ? null : prove(after, descent.replaced(from, from + size), depth - 1);
          if (part != null && rest != null) {
            return new Proof.Replace(from, from + size, variable, part, rest);
          }
        }
      }
    }
    return null;
  }

  /** For a strictly shorter word. */
  private @Nullable Proof part(Goal goal) {
    budget.spend(1);
    if (goal.isTrivial()) {
      return SAME;
    } else if (goal.form().length() > longestLemma) {
      return split(goal);
    }
    return struck.contains(goal) || refuted.test(goal) ? null : LEMMA;
  }

  private @Nullable Proof split(Goal goal) {
    Proof known = splits.get(goal);
    if (known != null || unsplittable.contains(goal)) {
      return known;
    }
    budget.spend(4 + productions.of(goal.target()).size() / 4);
    List<String> rules = productions.of(goal.target());
    for (String rule : rules) {
      List<Integer> ends = new ArrayList<>();
      List<Proof> parts = new ArrayList<>();
      if (rule.length() == 1 && rule.equals(goal.form())) {
        return new Proof.Split(rule, List.of(1), List.of(SAME));
      } else if (rule.length() > 1 && cut(goal, rule, ends, parts, new BitSet())) {
        Proof split = new Proof.Split(rule, ends, parts);
        splits.put(goal, split);
        return split;
      }
    }
    unsplittable.add(goal);
    return null;
  }

  /** Adds the parts for the rest of a rule, if there are any. */
  private boolean cut(Goal goal, String rule, List<Integer> ends, List<Proof> parts, BitSet tried) {
    int index = ends.size();
    int length = goal.form().length();
    int from = index == 0 ? 0 : ends.get(index - 1);
    if (index == rule.length() || tried.get(index * length + from)) {
      return index == rule.length();
    }
    tried.set(index * length + from);
    int last = length - (rule.length() - index - 1);
    int most = productions.isVariable(rule.charAt(index)) ? last : Math.min(last, from + 1);
    for (int to = index == rule.length() - 1 ? length : from + 1; to <= most; to++) {
      Proof part = part(goal.part(from, to, rule.charAt(index)));
      if (part != null) {
        ends.add(to);
        parts.add(part);
        if (cut(goal, rule, ends, parts, tried)) {
          return true;
        }
        ends.remove(index);
        parts.remove(index);
      }
    }
    return false;
  }
}
