package dev.nerode.kind.contextfree.credit;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Faults that show in an answer alone, whatever the exercise. */
public final class Symptoms {
  private static final int NAMED = 4;

  private Symptoms() {}

  /** A sentence for each sort of variable that takes no part in any word. */
  public static List<String> of(Grammar grammar) {
    boolean[] reached = Variables.reachable(grammar, grammar.start());
    // A variable is blamed for never ending only if it would not end with the missing rules either.
    List<Rule> completed = new ArrayList<>(grammar.rules());
    List<Integer> all = IntStream.range(0, reached.length).boxed().toList();
    List<Integer> undefined =
        all.stream().filter(it -> reached[it] && grammar.rulesOf(it).isEmpty()).toList();
    undefined.forEach(variable -> completed.add(Rule.of(variable)));
    boolean[] ends = Variables.generating(grammar.with(completed));
    List<String> sentences = new ArrayList<>();
    add(
        sentences,
        grammar,
        undefined,
        "There is no rule for ",
        ", so no derivation that uses such a variable ends in a word.");
    add(
        sentences,
        grammar,
        all.stream().filter(it -> reached[it] && !ends[it]).toList(),
        "A derivation from ",
        " never ends: each rule leaves a variable that cannot be finished either.");
    add(
        sentences,
        grammar,
        all.stream().filter(it -> !reached[it] && !grammar.rulesOf(it).isEmpty()).toList(),
        "The start, " + grammar.name(grammar.start()) + ", never leads to ",
        ", so those rules are not used.");
    return sentences;
  }

  /** A sentence for each reason why the machine cannot accept, or a transition cannot be taken. */
  public static List<String> of(Pda machine) {
    List<String> sentences = new ArrayList<>();
    if (machine.acceptance() == Acceptance.FINAL_STATE
        && machine.states().stream().noneMatch(Drawing.State::accepting)) {
      sentences.add("No state is accepting, so by final state no word is accepted.");
    }
    Set<String> held = Pda.held(machine.moves(), machine.bottom());
    List<String> absent =
        machine.moves().stream()
            .map(Move::pop)
            .flatMap(List::stream)
            .filter(it -> !held.contains(it))
            .filter(Unseen.values())
            .map(Notation::quoted)
            .toList();
    if (!absent.isEmpty()) {
      sentences.add(
          "Some transitions pop "
              + English.some(absent, NAMED)
              + ", which the stack never holds. It starts "
              + (machine.bottom().isEmpty()
                  ? "empty."
                  : "with " + Notation.quoted(Move.text(machine.bottom())) + "."));
    }
    return sentences;
  }

  private static void add(
      List<String> sentences,
      Grammar grammar,
      List<Integer> variables,
      String before,
      String after) {
    List<String> names = variables.stream().map(grammar::name).map(Notation::shortened).toList();
    if (!names.isEmpty()) {
      sentences.add(
          before + (names.size() > NAMED ? English.some(names, NAMED) : English.or(names)) + after);
    }
  }
}
