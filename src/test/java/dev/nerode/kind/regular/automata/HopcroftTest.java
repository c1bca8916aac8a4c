package dev.nerode.kind.regular.automata;

import static dev.nerode.kind.regular.automata.RandomAutomata.AB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.text.Alphabet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HopcroftTest {
  @Test
  void mergesStatesThatNoWordTellsApart() {
    Dfa modSix = Examples.multipleOf(6);
    Dfa wasteful = Dfa.of(AB, 6, modSix::next, state -> state % 3 == 0);
    assertThat(Hopcroft.minimise(wasteful)).isEqualTo(Examples.multipleOf(3));
  }

  @Test
  void everythingAndNothingTakeOneState() {
    for (boolean accepts : List.of(true, false)) {
      Dfa dfa = Dfa.of(AB, 5, Examples.multipleOf(5)::next, state -> accepts);
      assertThat(Hopcroft.minimise(dfa)).isEqualTo(Dfa.constant(AB, accepts));
    }
  }

  /** Each round of a naive refinement splits off one state here, which would take minutes. */
  @Test
  void aLongCycleIsAlreadyMinimal() {
    Dfa cycle = Examples.multipleOf(300_000);
    assertThat(Hopcroft.minimise(cycle)).isEqualTo(cycle);
  }

  @Property(seed = "6", tries = 500)
  void agreesWithAutomataLib(@ForAll Random random) {
    Alphabet alphabet = Alphabet.of("abcd".substring(random.nextInt(4)));
    Dfa dfa = redundant(random, alphabet);
    CompactDFA<Integer> ours = Peers.automataLib(Hopcroft.minimise(dfa));
    CompactDFA<Integer> theirs = HopcroftMinimizer.minimizeDFA(Peers.automataLib(dfa));
    assertThat(ours.size()).isEqualTo(theirs.size());
    assertThat(Automata.testEquivalence(ours, theirs, ours.getInputAlphabet())).isTrue();
  }

  @Property(seed = "7", tries = 500)
  void colouredClassesAreThoseOfMooresAlgorithm(@ForAll Random random) {
    Dfa dfa = redundant(random, AB);
    int colours = 1 + random.nextInt(4);
    int[] colourOf = new int[dfa.size()];
    for (int painted = random.nextInt(6); painted > 0; painted--) {
      colourOf[random.nextInt(dfa.size())] = random.nextInt(colours);
    }
    int[] classes = Hopcroft.classes(dfa, colours, state -> colourOf[state]);
    assertThat(numbered(dfa.size(), state -> classes[state])).isEqualTo(moore(dfa, colourOf));
  }

  /** A small automaton with each state copied several times, so that there is much to merge. */
  private static Dfa redundant(Random random, Alphabet alphabet) {
    Dfa small = RandomAutomata.dfa(random, alphabet, 1 + random.nextInt(30));
    int copies = 1 + random.nextInt(4);
    return Dfa.of(
        alphabet,
        copies * small.size(),
        (state, symbol) ->
            small.next(state % small.size(), symbol) + small.size() * random.nextInt(copies),
        state -> small.isAccepting(state % small.size()));
  }

  private static int[] moore(Dfa dfa, int[] colourOf) {
    int[] classes = numbered(dfa.size(), state -> colourOf[state]);
    while (true) {
      int[] old = classes;
      classes =
          numbered(
              dfa.size(),
              state -> List.of(old[state], old[dfa.next(state, 0)], old[dfa.next(state, 1)]));
      if (Arrays.equals(classes, old)) {
        return classes;
      }
    }
  }

  /** Numbers the states' keys in order of first sight. */
  private static int[] numbered(int size, IntFunction<Object> keyOf) {
    Map<Object, Integer> numbers = new HashMap<>();
    return IntStream.range(0, size)
        .map(state -> numbers.computeIfAbsent(keyOf.apply(state), key -> numbers.size()))
        .toArray();
  }
}
