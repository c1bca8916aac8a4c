package dev.nerode.kind.contextfree.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.pushdown.TopDown;
import dev.nerode.kind.contextfree.pushdown.Triples;
import dev.nerode.step.Working;
import java.util.List;
import java.util.stream.IntStream;

/** From a grammar to a pushdown automaton and back, with the steps. */
public final class Translations {
  private Translations() {}

  /** How {@link TopDown} makes its machine. */
  public static void explainMachine(Grammar grammar, Pda machine, Working working) {
    working.heading("From a grammar to a pushdown automaton");
    working.say(
        "The stack holds the rest of a leftmost derivation. The machine guesses a rule for the"
            + " variable on top, and matches a terminal on top with the input.");
    working.table("for", "transition");
    int rules = grammar.rules().size();
    for (int i = 0; i < machine.moves().size(); i++) {
      Move move = machine.moves().get(i);
      String reason =
          i == 0
              ? "the start"
              : i <= rules
                  ? grammar.text(grammar.rules().get(i - 1))
                  : move.read().isEmpty() ? "the end" : move.read().get(0);
      working.row(reason, machine.text(move));
    }
  }

  /** The grammar of the triples, with its variables lettered and those of one rule written out. */
  public static NormalForms.Worked grammarOf(Pda machine, Budget budget) {
    Grammar triples = Simplification.compact(new Triples(machine, budget).grammar());
    Grammar inlined = Simplification.inlined(triples, budget);
    List<Rule> first = inlined.rulesOf(inlined.start());
    Grammar lean =
        Simplification.compact(
            first.size() == 1 && first.get(0).isUnit()
                ? Variables.useful(inlined.from(first.get(0).right().get(0)))
                : inlined);
    Grammar result = Simplification.lettered(lean);
    return new NormalForms.Worked(
        result,
        working -> {
          working.heading("From a pushdown automaton to a grammar");
          working.say(
              "The variable [p,γ,q] derives what the machine reads on its way from p to q while it"
                  + " takes γ off the stack. A floor ⊥ lies under the stack, and to accept "
                  + machine.acceptance().phrase()
                  + " is to move to a state `end` that takes everything off. These are the rules"
                  + " that some word uses:");
          working.append(new GrammarAnswer(triples).shown());
          working.say("Write out the variables that have one rule, and give the others letters.");
          working.table("variable", "stands for");
          IntStream.range(0, lean.variables().size())
              .forEach(variable -> working.row(result.name(variable), lean.name(variable)));
        });
  }
}
