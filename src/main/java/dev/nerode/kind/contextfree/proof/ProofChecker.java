package dev.nerode.kind.contextfree.proof;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a set of lemmas, each with its proof. Nothing is called proved that has not passed here,
 * so a fault in the search can cost a proof but never make a false one.
 */
final class ProofChecker {
  private final Productions productions;
  private final Map<Goal, Proof> lemmas;

  ProofChecker(Productions productions, Map<Goal, Proof> lemmas) {
    this.productions = productions;
    this.lemmas = lemmas;
  }

  /** Whether the goal is among the lemmas, and all of them hold. */
  boolean establishes(Goal goal) {
    return lemmas.containsKey(goal)
        && lemmas.entrySet().stream()
            .allMatch(it -> holds(it.getKey(), it.getValue(), new Descent(it.getKey())));
  }

  /** With no descent, the goal is about a word that is strictly shorter than the lemma's. */
  private boolean holds(Goal goal, Proof proof, @Nullable Descent descent) {
    if (proof instanceof Proof.Lemma) {
      return lemmas.containsKey(goal) && (descent == null || descent.handsOver(goal));
    } else if (proof instanceof Proof.Loop) {
      return descent != null && descent.loops(goal);
    } else if (proof instanceof Proof.Split split) {
      return splits(goal, split);
    } else if (proof instanceof Proof.Unfold unfold) {
      return descent != null && unfolds(goal, unfold, descent);
    } else if (proof instanceof Proof.Replace replace) {
      return descent != null && replaces(goal, replace, descent);
    }
    return goal.isTrivial();
  }

  private boolean splits(Goal goal, Proof.Split split) {
    String rule = split.rule();
    if (!productions.of(goal.target()).contains(rule)
        || split.ends().size() != rule.length()
        || split.ends().get(rule.length() - 1) != goal.form().length()) {
      return false;
    } else if (rule.length() == 1) {
      // The one part is the whole word, so no lemma may be cited for it.
      return goal.form().equals(rule);
    }
    for (int i = 0, from = 0; i < rule.length(); from = split.ends().get(i++)) {
      int to = split.ends().get(i);
      if (to <= from || !holds(goal.part(from, to, rule.charAt(i)), split.parts().get(i), null)) {
        return false;
      }
    }
    return true;
  }

  private boolean unfolds(Goal goal, Proof.Unfold unfold, Descent descent) {
    int at = unfold.at();
    List<String> rules = productions.of(goal.form().charAt(at));
    return productions.isVariable(goal.form().charAt(at))
        && unfold.cases().size() == rules.size()
        && IntStream.range(0, rules.size())
            .allMatch(
                i ->
                    holds(
                        goal.replacing(at, at + 1, rules.get(i)),
                        unfold.cases().get(i),
                        descent.unfolded(at, rules.get(i).length())));
  }

  private boolean replaces(Goal goal, Proof.Replace replace, Descent descent) {
    int from = replace.from();
    int to = replace.to();
    return from < to
        && to - from < goal.form().length()
        && holds(goal.part(from, to, replace.variable()), replace.part(), null)
        && holds(
            goal.replacing(from, to, String.valueOf(replace.variable())),
            replace.rest(),
            descent.replaced(from, to));
  }
}
