package dev.nerode.kind.contextfree.credit;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Settings;
import dev.nerode.grading.Settings.Method;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Overlap;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Scores the wrong answers to one exercise. Of the methods allowed, the kindest sets the score. */
public final class Scoring {
  private static final int LEAST_PARTS = 3;
  private static final int MOST_PARTS = 10;
  private static final int PARTS_WITH_NO_GRAMMAR = 5;

  /** A pushdown automaton also needs a way in and a way out. */
  private static final int MORE_PARTS_FOR_A_MACHINE = 2;

  /** Credit, and hints of every level. */
  public record Diagnosis(Credit credit, List<Hint> hints) {}

  private final Target target;
  private final Function<Grammar, List<Rule>> misfits;
  private final List<MarkedMistake<Target>> mistakes;

  /** A repair may not add to the {@code misfits}: the rules that are not of the shape asked for. */
  public Scoring(
      Target target, List<MarkedMistake<Target>> mistakes, Function<Grammar, List<Rule>> misfits) {
    this.misfits = misfits;
    this.target = target;
    this.mistakes = List.copyOf(mistakes);
  }

  /** For an answer on which {@code compared} has given the verdict that it is wrong. */
  public Diagnosis diagnose(
      ContextFreeAnswer answer,
      Equivalence compared,
      Verdict verdict,
      Settings.PartialCredit settings,
      Budget budget) {
    Alphabet alphabet = compared.alphabet().with(answer.symbols());
    Grammar grammar = answer.grammar(budget).over(alphabet);
    Optional<Overlap> overlap = Budget.attempt(compared::overlap);
    List<Hint> hints = new ArrayList<>();
    answer.symptoms().forEach(symptom -> hints.add(new Hint(HintLevel.WHERE, symptom)));
    Optional<String> misreading = Misreadings.of(grammar, verdict, target, budget);
    Optional<String> shortcut =
        Shortcuts.in(answer, overlap.filter(Overlap::acceptsAll).isPresent(), target);
    int unfit = misfits.apply(grammar).size();
    Optional<RepairSearch.Repair> repair =
        new RepairSearch(
                target, alphabet, repaired -> misfits.apply(repaired).size() <= unfit, budget)
            .from(
                answer instanceof PushdownAnswer pushdown
                    ? PdaDraft.of(pushdown.machine(), alphabet, target.alphabet().size())
                    : GrammarDraft.of(grammar, target.alphabet().size()),
                verdict);
    Credit best =
        Credit.none(
            shortcut.orElse("The answer is too far from a right one to earn partial credit."));
    // To mend an answer that took no effort is to give the solution away.
    if (shortcut.isEmpty()) {
      misreading.ifPresent(
          account -> hints.add(new Hint(HintLevel.WHERE, "Your " + answer.noun() + " " + account)));
      repair.ifPresent(found -> hints.addAll(found.hints()));
      Map<Method, Optional<Credit>> credits = new LinkedHashMap<>();
      credits.put(Method.MISREADING, misreading.map(account -> nearby(settings.misreading())));
      credits.put(Method.REPAIR, repair.map(found -> repaired(found.edits(), answer)));
      credits.put(Method.OVERLAP, overlap.map(Scoring::overlapping));
      for (Map.Entry<Method, Optional<Credit>> method : credits.entrySet()) {
        Credit credit = method.getValue().orElse(best);
        best =
            settings.methods().contains(method.getKey()) && credit.share().exceeds(best.share())
                ? credit
                : best;
      }
      if (overlap.isEmpty() && best.isNone()) {
        best = Credit.outOfSteps();
      }
    }
    Optional<MarkedMistake<Target>> marked =
        mistakes.stream()
            .filter(it -> new Equivalence(grammar, it.language(), budget).estimate().isSame())
            .findFirst();
    marked.ifPresent(mistake -> hints.addAll(0, mistake.hints()));
    Credit credit = marked.map(MarkedMistake::credit).orElse(best);
    return new Diagnosis(
        credit.withEdits(repair.map(RepairSearch.Repair::edits).orElse(null)), List.copyOf(hints));
  }

  private static Credit nearby(int percent) {
    return new Credit(
        "misreading",
        Share.percent(percent),
        "It is right for a nearby task, which earns " + percent + "%.");
  }

  /** Small grammars are near everything, so a change costs by the size of the solution. */
  private Credit repaired(int edits, ContextFreeAnswer answer) {
    int rules =
        target.grammar().map(grammar -> grammar.rules().size() + 1).orElse(PARTS_WITH_NO_GRAMMAR);
    int parts =
        Math.min(
            MOST_PARTS,
            Math.max(LEAST_PARTS, rules)
                + (answer instanceof PushdownAnswer ? MORE_PARTS_FOR_A_MACHINE : 0));
    int percent = new Share(parts - edits, parts).toPercent();
    return new Credit(
        "repair",
        Share.percent(percent),
        "It is "
            + English.count(edits, "change")
            + " away from a right answer. In an exercise of this size each change costs 1/"
            + parts
            + ", which leaves "
            + percent
            + "%.");
  }

  private static Credit overlapping(Overlap overlap) {
    int base = overlap.effortless();
    int percent =
        base == 100 ? 0 : new Share(Math.max(0, overlap.percent() - base), 100L - base).toPercent();
    return new Credit(
        "overlap",
        Share.percent(percent),
        "Length by length up to "
            + overlap.longest()
            + ", it has on average "
            + overlap.percent()
            + "% of the words in common with the language."
            + (base == 0
                ? ""
                : " Taking every word would reach "
                    + base
                    + "%, so it earns ("
                    + overlap.percent()
                    + " − "
                    + base
                    + ") ÷ (100 − "
                    + base
                    + ") = "
                    + percent
                    + "%."));
  }
}
