package dev.nerode.kind.contextfree.credit;

import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.text.Alphabet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Knows the answers that take no effort, by how they are written: a slip can give their languages
 * too.
 */
final class Shortcuts {
  private Shortcuts() {}

  /** A sentence that says why the answer earns nothing, if it is one of them. */
  static Optional<String> in(ContextFreeAnswer answer, boolean acceptsAll, Target target) {
    boolean isInfinite =
        target.grammar().map(it -> Variables.hasRecursion(Variables.useful(it))).orElse(true);
    Grammar shape =
        answer instanceof PushdownAnswer pushdown
            ? outline(pushdown.machine())
            : ((GrammarAnswer) answer).grammar();
    boolean isWhole =
        answer instanceof PushdownAnswer || shape.defined().size() == shape.variables().size();
    boolean isFlat =
        answer instanceof PushdownAnswer pushdown ? isFlat(pushdown.machine()) : isFlat(shape);
    String what =
        isFlat && acceptsAll
            ? "simply has every word"
            : isInfinite && isWhole && !Variables.hasRecursion(shape)
                ? "only lists some words"
                : isFlat && target.dfa().isEmpty()
                    ? "only repeats symbols, and matches none with another,"
                    : "";
    return what.isEmpty()
        ? Optional.empty()
        : Optional.of("An answer that " + what + " earns nothing.");
  }

  /** A variable for each state, with a rule for each transition. */
  private static Grammar outline(Pda machine) {
    List<Rule> rules =
        machine.moves().stream().map(move -> Rule.of(move.from(), move.to())).toList();
    return new Grammar(
        Alphabet.EMPTY, Collections.nCopies(machine.size(), ""), machine.starts()[0], rules);
  }

  /** Whether it has two states at most, and never makes its stack grow. */
  private static boolean isFlat(Pda machine) {
    return machine.size() <= 2
        && machine.moves().stream().allMatch(move -> move.push().size() <= move.pop().size());
  }

  /** Whether it has one variable, which stands only beside itself, or always at the same end. */
  private static boolean isFlat(Grammar grammar) {
    Grammar rest =
        grammar.with(
            grammar.rules().stream().filter(rule -> !rule.right().equals(List.of(0, 0))).toList());
    return grammar.variables().size() == 1
        && (Form.RIGHT_LINEAR.misfits(rest).isEmpty()
            || Form.RIGHT_LINEAR.misfits(rest.reversed()).isEmpty());
  }
}
