package dev.nerode.kind.regular.automata;

import static dev.nerode.kind.regular.automata.Nfa.EPSILON;
import static dev.nerode.kind.regular.automata.RandomAutomata.AB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.text.Alphabet;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NfaTest {
  private static final Nfa WITH_EPSILON_CYCLE =
      new Nfa.Builder(AB)
          .addStates(5)
          .start(2)
          .accept(4)
          .addEdge(2, 1, 4)
          .addEdge(2, EPSILON, 0)
          .addEdge(0, 0, 3)
          .addEdge(0, EPSILON, 1)
          .addEdge(1, EPSILON, 2)
          .addEdge(3, EPSILON, 4)
          .build();

  @Test
  void closureFollowsCyclesAndIsAscending() {
    assertThat(WITH_EPSILON_CYCLE.closure(2)).containsExactly(0, 1, 2);
    assertThat(WITH_EPSILON_CYCLE.closure(4, 3)).containsExactly(3, 4);
    assertThat(WITH_EPSILON_CYCLE.closure()).isEmpty();
  }

  @Test
  void moveTakesNoClosureAndReadDoes() {
    int[] start = {0, 1, 2};
    assertThat(WITH_EPSILON_CYCLE.move(start, 0)).containsExactly(3);
    assertThat(WITH_EPSILON_CYCLE.read(start, "a")).containsExactly(3, 4);
    assertThat(WITH_EPSILON_CYCLE.read(start, "c")).isEmpty();
  }

  @Test
  void aPathReadsItsWholeWord() {
    Nfa nfa =
        new Nfa.Builder(AB)
            .addStates(2)
            .start(0)
            .accept(1)
            .addPath(0, "aba", 1)
            .addPath(0, "", 1)
            .addPath(0, "bc", 1)
            .build();
    assertThat(Words.first(nfa.minimalDfa(Budget.standard()), 5)).containsExactly("", "aba");
  }

  @Test
  void aCopyIsTranslatedIntoTheNewAlphabet() {
    Nfa nfa =
        new Nfa.Builder(Alphabet.of("xba"))
            .addStates(3)
            .start(0)
            .accept(2)
            .addEdgeOn(0, "x", 1)
            .addCopy(1, WITH_EPSILON_CYCLE, 2)
            .build();
    assertThat(Words.first(nfa.minimalDfa(Budget.standard()), 5)).containsExactly("xb", "xa");
  }

  @Test
  void aLongChainOfEpsilonMovesNeedsNoStack() {
    int length = 200_000;
    Nfa.Builder chain = new Nfa.Builder(AB).addStates(length + 1).start(0).accept(length);
    IntStream.range(0, length).forEach(state -> chain.addEdge(state, EPSILON, state + 1));
    Nfa nfa = chain.build();
    assertThat(nfa.closure(0).length).isEqualTo(length + 1);
    assertThat(Words.first(nfa.minimalDfa(Budget.standard()), 2)).containsExactly("");
  }

  @Property(seed = "3", tries = 100)
  void acceptsWhatBricsAccepts(@ForAll Random random) {
    Nfa nfa = RandomAutomata.nfa(random, AB, 1 + random.nextInt(7));
    Predicate<String> oracle = Peers.brics(nfa)::run;
    Nfa reversed = nfa.reversed();
    for (String word : RandomAutomata.allWords(AB, 5)) {
      assertThat(nfa.accepts(word)).as(word).isEqualTo(oracle.test(word));
      assertThat(reversed.accepts(new StringBuilder(word).reverse().toString()))
          .as(word)
          .isEqualTo(oracle.test(word));
    }
  }
}
