package dev.nerode.kind.contextfree.language;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.pushdown.TopDown;
import dev.nerode.kind.contextfree.pushdown.Triples;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Between grammars and finite automata. */
public final class Automata {
  private Automata() {}

  /** The right-linear grammar with a variable for each state. */
  public static Grammar grammarOf(Nfa nfa) {
    List<Rule> rules = new ArrayList<>();
    int[] starts = nfa.starts();
    for (int start : starts) {
      rules.add(Rule.of(nfa.size(), start));
    }
    for (int state = 0; state < nfa.size(); state++) {
      for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
        rules.add(
            nfa.symbol(edge) == Nfa.EPSILON
                ? Rule.of(state, nfa.target(edge))
                : Rule.of(state, ~nfa.symbol(edge), nfa.target(edge)));
      }
      if (nfa.isAccepting(state)) {
        rules.add(Rule.of(state));
      }
    }
    List<String> names = Collections.nCopies(nfa.size() + 1, "");
    return Simplification.lettered(
        Variables.useful(
            new Grammar(
                nfa.alphabet(), names, starts.length == 1 ? starts[0] : nfa.size(), rules)));
  }

  /** The minimal DFA of a grammar whose useful rules are all right-linear, or all left-linear. */
  public static Optional<Dfa> dfaOf(Grammar given, Budget budget) {
    Grammar grammar = Variables.useful(given);
    return Budget.attempt(
            () ->
                nfaOf(grammar)
                    .or(() -> nfaOf(grammar.reversed()).map(Nfa::reversed))
                    .map(nfa -> nfa.minimalDfa(budget.part())))
        .flatMap(dfa -> dfa);
  }

  private static Optional<Nfa> nfaOf(Grammar grammar) {
    if (!Form.RIGHT_LINEAR.misfits(grammar).isEmpty()) {
      return Optional.empty();
    }
    int end = grammar.variables().size();
    Nfa.Builder nfa =
        new Nfa.Builder(grammar.alphabet()).addStates(end + 1).start(grammar.start()).accept(end);
    for (Rule rule : grammar.rules()) {
      nfa.addPath(
          rule.left(),
          rule.right().stream().filter(symbol -> symbol < 0).map(grammar::name).toList(),
          rule.right().stream().filter(Grammar::isVariable).findFirst().orElse(end));
    }
    return Optional.of(nfa.build());
  }

  /** A grammar for the words of both: that of its pushdown automaton, run beside the DFA. */
  static Grammar intersection(Grammar grammar, Dfa dfa, Budget budget) {
    List<String> names =
        IntStream.range(0, grammar.variables().size()).mapToObj(it -> "v " + it).toList();
    Pda alone =
        TopDown.of(
            new Grammar(grammar.alphabet(), names, grammar.start(), grammar.rules()),
            Acceptance.FINAL_STATE);
    budget.spend(16L * dfa.size() * alone.moves().size());
    List<Drawing.State> states = new ArrayList<>();
    List<Move> moves = new ArrayList<>();
    for (int state = 0; state < dfa.size(); state++) {
      int first = states.size();
      for (Drawing.State own : alone.states()) {
        states.add(
            own.marked(own.start() && state == 0, own.accepting() && dfa.isAccepting(state)));
      }
      for (Move move : alone.moves()) {
        int next =
            move.read().isEmpty()
                ? state
                : dfa.next(state, dfa.alphabet().indexOf(move.read().get(0)));
        moves.add(
            new Move(
                first + move.from(),
                move.read(),
                move.pop(),
                move.push(),
                next * alone.size() + move.to()));
      }
    }
    Grammar triples = new Triples(alone.marked(states).with(moves), budget).grammar();
    return Simplification.lettered(Simplification.inlined(triples, budget)).over(dfa.alphabet());
  }

  /** A right-linear grammar keeps its own variables and rules. */
  public static Grammar grammarOf(RegularAnswer answer) {
    if (!(answer instanceof RegularAnswer.Grammar written)) {
      return grammarOf(answer.toNfa(answer.alphabet()));
    }
    FiniteAutomaton drawing = written.drawing();
    Alphabet alphabet = drawing.alphabet();
    List<Rule> rules = new ArrayList<>();
    for (Drawing.Arrow arrow : drawing.arrows()) {
      Stream<Integer> word =
          alphabet.split(arrow.label()).stream().map(symbol -> ~alphabet.indexOf(symbol));
      boolean ends = drawing.states().get(arrow.to()).accepting();
      rules.add(
          new Rule(
              arrow.from(),
              Stream.concat(word, Stream.of(arrow.to()).limit(ends ? 0 : 1)).toList()));
    }
    return Simplification.compact(
        new Grammar(
            alphabet,
            drawing.states().stream().map(Drawing.State::name).toList(),
            drawing.starts()[0],
            rules));
  }
}
