package dev.nerode.kind.regular.textbook;

import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.step.Working;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Finds equivalent states by splitting classes until none splits. With n states and k symbols there
 * are at most n rounds of O(k·n) steps.
 */
final class Partition {
  private final FiniteAutomaton drawing;
  private final Dfa dfa;

  private Partition(FiniteAutomaton drawing) {
    this.drawing = drawing;
    dfa = Drawings.table(drawing);
  }

  /** Writes the rounds for a complete DFA, and gives each state the number of its class. */
  static int[] classes(FiniteAutomaton complete, Working working) {
    return new Partition(complete).refine(working);
  }

  private int[] refine(Working working) {
    int[] classOf = numbered(state -> List.of(dfa.isAccepting(state) ? 1 : 0));
    working.say("Round 0 parts the accepting states from the others: " + listed(classOf) + ".");
    for (int round = 1; ; round++) {
      int[] before = classOf;
      working.say(
          "Round "
              + round
              + ": two states stay together if each symbol takes both into one class.");
      writeTargets(before, working);
      classOf = numbered(state -> signature(state, before));
      if (Arrays.equals(classOf, before)) {
        working.say("No class splits.");
        return classOf;
      }
      working.say("The classes are now " + listed(classOf) + ".");
    }
  }

  /** The state's class, and then that of its target on each symbol. */
  private List<Integer> signature(int state, int[] classOf) {
    List<Integer> signature = new ArrayList<>(List.of(classOf[state]));
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      signature.add(classOf[dfa.next(state, symbol)]);
    }
    return signature;
  }

  /** Numbers the distinct signatures in order of first appearance. */
  private int[] numbered(IntFunction<List<Integer>> signature) {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] classOf = new int[dfa.size()];
    for (int state = 0; state < classOf.length; state++) {
      int next = numbers.size();
      classOf[state] = numbers.computeIfAbsent(signature.apply(state), unseen -> next);
    }
    return classOf;
  }

  private void writeTargets(int[] classOf, Working working) {
    List<String> header = new ArrayList<>(List.of("state", "class"));
    dfa.alphabet().symbols().forEach(symbol -> header.add("on " + symbol));
    working.table(header);
    for (int[] members : Minimisation.grouped(classOf)) {
      for (int state : members) {
        List<String> row = new ArrayList<>(List.of(drawing.name(state)));
        signature(state, classOf).forEach(number -> row.add("C" + (number + 1)));
        working.row(row);
      }
    }
  }

  private String listed(int[] classOf) {
    return Minimisation.listed(drawing, Minimisation.grouped(classOf));
  }
}
