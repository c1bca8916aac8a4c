package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.RuleCheck;
import dev.nerode.grading.result.BrokenRule;
import dev.nerode.grading.result.Evidence;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.PushdownAutomata;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Parse;
import dev.nerode.kind.contextfree.grammar.ParseTree;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.textbook.FirstFollow;
import dev.nerode.kind.contextfree.words.Ambiguity;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an exercise asks of an answer beside its language.
 *
 * @param ways how a pushdown automaton may accept
 */
public record Demands(
    boolean unambiguous, @Nullable Form form, boolean deterministic, List<Acceptance> ways) {
  public static final Demands NONE =
      new Demands(false, null, false, List.of(Acceptance.FINAL_STATE));

  private static final int NAMED = 3;

  /** "an unambiguous context-free grammar in Chomsky normal form". */
  String phrase(AnswerKind kind) {
    if (kind == PushdownAutomata.PDA) {
      return "a " + (deterministic ? "deterministic " : "") + "pushdown automaton";
    }
    return (unambiguous ? "an unambiguous " : "a ")
        + (form == Form.RIGHT_LINEAR
            ? "right-linear grammar"
            : "context-free grammar" + (form == null ? "" : " " + form.phrase()));
  }

  /** How to write an answer of a kind, and the rules that it must keep. */
  String instructions(AnswerKind kind) {
    if (kind == PushdownAutomata.PDA) {
      return "Draw it in JFLAP, or type `start: q0`, `accept: q2` and a line for each transition,"
          + " as in `q0, a, Z -> q1, AZ`: read a, pop Z, and push AZ with A on top. `ε` is"
          + " nothing. The stack starts as `Z`, unless a line such as `bottom: $` says"
          + " otherwise. It must accept "
          + English.or(ways.stream().map(Acceptance::phrase).toList())
          + (deterministic ? ", and never have a choice." : ".");
    }
    return "Type a line for each variable, the start's first, as in `S -> aSb | ε`; or use JFLAP."
        + (unambiguous ? " No word may have two parse trees." : "")
        + (form == null ? "" : " It must be " + form.phrase() + ". " + form.definition());
  }

  /** The rules that are not of the form asked for. */
  List<Rule> misfits(Grammar grammar) {
    return form == null ? List.of() : form.misfits(grammar);
  }

  /** Holds an answer against them. */
  void check(Exercise exercise, Answer answer, RuleCheck check) {
    int penalty = exercise.settings().penalties().wrongKind();
    if (answer instanceof PushdownAnswer pushdown) {
      Pda machine = pushdown.machine();
      if (deterministic && !machine.isDeterministic()) {
        check.refuseChoice(exercise, machine.choice().stream().map(machine::text).toList());
      }
      check.limitSize(exercise, answer.noun(), machine, machine.size(), false);
    } else if (answer instanceof GrammarAnswer written) {
      Grammar grammar = written.grammar();
      List<Rule> misfits = misfits(grammar);
      if (form != null && !misfits.isEmpty()) {
        check.report(
            "wrong-form",
            new RuleCheck.Breach(
                new BrokenRule("not-" + English.keyword(form), "not " + form.phrase()),
                "a grammar of another form",
                penalty),
            "The grammar must be "
                + form.phrase()
                + ", but has "
                + English.some(
                    misfits.stream().map(grammar::text).map(Notation::quoted).toList(), NAMED)
                + ". "
                + form.definition());
      }
      if (unambiguous) {
        checkTrees(grammar, penalty, check);
      }
    }
  }

  private static void checkTrees(Grammar grammar, int penalty, RuleCheck check) {
    Budget budget = Budget.forAnswer();
    if (FirstFollow.provesLl1(grammar, budget)) {
      return;
    }
    Ambiguity found = Ambiguity.of(grammar, budget);
    List<String> word = found.word();
    if (word == null) {
      String said =
          "No word up to length "
              + Math.max(0, found.clearUpTo())
              + " has two parse trees. That no longer one has is not proved.";
      check.holdsUpTo(
          Math.max(0, found.clearUpTo()),
          found.clearUpTo() < Equivalence.LEAST_LENGTH
              ? Diagnostic.review("limit", said + " Try a smaller grammar.")
              : Diagnostic.note("ambiguity-tested", said));
      return;
    }
    List<ParseTree> trees = Parse.of(grammar, word, budget.part()).trees();
    check.report(
        "ambiguous",
        new RuleCheck.Breach(
            new BrokenRule("ambiguous", "ambiguous"), "an ambiguous grammar", penalty),
        "The exercise asks for an unambiguous grammar, but some word has two parse trees.");
    check.show(
        new Evidence(
            Evidence.Fault.AMBIGUOUS,
            grammar.alphabet().join(word),
            String.join(", and also ", trees.stream().map(ParseTree::derivation).toList()),
            trees.stream().map(GrammarAnswer::drawable).flatMap(List::stream).toList()));
  }
}
