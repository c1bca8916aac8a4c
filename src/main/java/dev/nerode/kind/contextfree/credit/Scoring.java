package dev.nerode.kind.contextfree.credit;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Settings;
import dev.nerode.grading.result.Credit;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.Merits;
import dev.nerode.kind.TwoEdits;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Overlap;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds the {@link Merits} of the wrong answers to one exercise. */
public final class Scoring {
  private static final int LEAST_RULES = 3;
  private static final int PARTS_WITH_NO_GRAMMAR = 5;

  /** A pushdown automaton also needs a way in and a way out. */
  private static final int MORE_PARTS_FOR_A_MACHINE = 2;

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
  public Merits.Diagnosis diagnose(
      ContextFreeAnswer answer,
      Equivalence compared,
      Verdict verdict,
      Settings.PartialCredit settings,
      Budget budget) {
    Alphabet alphabet = compared.alphabet().with(answer.symbols());
    Grammar grammar = answer.grammar(budget).over(alphabet);
    Optional<Overlap> overlap = Budget.attempt(compared::overlap);

    Optional<String> misreading = Misreadings.of(grammar, verdict, target, budget);
    Optional<String> shortcut =
        Shortcuts.in(answer, overlap.filter(Overlap::acceptsAll).isPresent(), target);
    int unfit = misfits.apply(grammar).size();
    Optional<TwoEdits.Repair> repair =
        new RepairSearch(
                target, alphabet, repaired -> misfits.apply(repaired).size() <= unfit, budget)
            .from(
                answer instanceof PushdownAnswer pushdown
                    ? PdaDraft.of(pushdown.machine(), alphabet, target.alphabet().size())
                    : GrammarDraft.of(grammar, target.alphabet().size()),
                verdict);
    Optional<MarkedMistake<Target>> marked =
        mistakes.stream()
            .filter(it -> new Equivalence(grammar, it.language(), budget).estimate().isSame())
            .findFirst();

    int rules = target.grammar().map(own -> own.rules().size() + 1).orElse(PARTS_WITH_NO_GRAMMAR);
    return new Merits(
            shortcut,
            misreading.map(account -> "Your " + answer.noun() + " " + account),
            repair,
            Math.max(LEAST_RULES, rules)
                + (answer instanceof PushdownAnswer ? MORE_PARTS_FOR_A_MACHINE : 0),
            overlap.map(Scoring::overlapping),
            marked)
        .weighed(answer.symptoms(), settings);
  }

  private static Credit overlapping(Overlap overlap) {
    return Merits.overlap(
        overlap.percent(),
        overlap.effortless(),
        "Length by length up to "
            + overlap.longest()
            + ", it has on average "
            + overlap.percent()
            + "% of the words in common with the language.",
        "Taking every word");
  }
}
