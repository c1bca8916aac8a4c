package dev.nerode.kind.regular.automata;

import static dev.nerode.kind.regular.automata.RandomAutomata.AB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.text.Alphabet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubsetConstructionTest {
  private static Dfa determinised(Nfa nfa) {
    return SubsetConstruction.of(nfa, Budget.standard()).dfa();
  }

  @Test
  void findsTheTextbookSubsetsBreadthFirst() {
    SubsetConstruction construction =
        SubsetConstruction.of(Examples.aFollowedBy(1), Budget.standard());
    assertThat(construction.dfa())
        .isEqualTo(Examples.dfa(new int[] {1, 0, 2, 3, 2, 3, 1, 0}, 2, 3));
    assertThat(IntStream.range(0, 4).mapToObj(construction::subset))
        .containsExactly(new int[] {0}, new int[] {0, 1}, new int[] {0, 1, 2}, new int[] {0, 2});
  }

  @Test
  void noStartStateMeansNoWord() {
    assertThat(determinised(new Nfa.Builder(AB).build())).isEqualTo(Dfa.constant(AB, false));
  }

  @Test
  void theEmptyAlphabetHasOneWord() {
    Nfa nfa = new Nfa.Builder(Alphabet.EMPTY).addStates(1).start(0).accept(0).build();
    assertThat(nfa.minimalDfa(Budget.standard())).isEqualTo(Dfa.constant(Alphabet.EMPTY, true));
  }

  @Test
  void theStandardBudgetAllowsTwoToTheSeventeenStates() {
    assertThat(Examples.aFollowedBy(16).minimalDfa(Budget.standard()).size()).isEqualTo(1 << 17);
  }

  @Test
  void theStandardBudgetStopsAnExplosion() {
    assertThatThrownBy(() -> determinised(Examples.aFollowedBy(40)))
        .isInstanceOf(BudgetExceededException.class);
  }

  @Test
  void aHugeDeterministicAutomatonIsCheap() {
    Dfa dfa = Examples.multipleOf(100_000);
    assertThat(determinised(dfa.toNfa())).isEqualTo(dfa);
  }

  @Test
  void chargesOnlyForStorageUpToThirtyTwoStates() {
    Nfa cycle = Examples.multipleOf(32).toNfa();
    Steps.assertCosts(32 * 80, budget -> SubsetConstruction.of(cycle, budget));
  }

  @Test
  void chargesALargerAutomatonForItsBitSetsAndEdgesToo() {
    Nfa cycle = Examples.multipleOf(40).toNfa();
    Steps.assertCosts(16 + 4 + 40 * (80 + 3 + 8), budget -> SubsetConstruction.of(cycle, budget));

    Nfa.Builder chain = new Nfa.Builder(AB).addStates(40).start(0);
    IntStream.range(0, 39).forEach(state -> chain.addEdge(state, Nfa.EPSILON, state + 1));
    Steps.assertCosts(
        16 + (39 + 8) + (80 + 40) + 80, budget -> SubsetConstruction.of(chain.build(), budget));
  }

  @Property(seed = "4")
  void eachStateIsTheSetThatTheNfaReaches(@ForAll Random random) {
    Nfa nfa =
        spreadOut(RandomAutomata.nfa(random, Alphabet.of("abc"), 1 + random.nextInt(9)), random);
    SubsetConstruction construction = SubsetConstruction.of(nfa, Budget.standard());
    Dfa dfa = construction.dfa();
    assertThat(construction.subset(0)).isEqualTo(nfa.closure(nfa.starts()));
    Set<String> distinct = new HashSet<>();
    for (int state = 0; state < dfa.size(); state++) {
      int[] subset = construction.subset(state);
      assertThat(distinct.add(Arrays.toString(subset))).isTrue();
      assertThat(dfa.isAccepting(state)).isEqualTo(nfa.anyAccepting(subset));
      for (int symbol = 0; symbol < 3; symbol++) {
        assertThat(construction.subset(dfa.next(state, symbol)))
            .isEqualTo(nfa.closure(nfa.move(subset, symbol)));
      }
    }
    assertThat(dfa.canonical()).isEqualTo(dfa);
  }

  @Property(seed = "5")
  void keepsTheLanguageAccordingToBrics(@ForAll Random random) {
    Nfa nfa = RandomAutomata.nfa(random, AB, 1 + random.nextInt(12));
    assertThat(Peers.brics(determinised(nfa))).isEqualTo(Peers.brics(nfa));
  }

  /** The same automaton among unused states, so that its subsets may span several machine words. */
  private static Nfa spreadOut(Nfa nfa, Random random) {
    int size = nfa.size() + random.nextInt(List.of(30, 70, 300).get(random.nextInt(3)));
    int[] renamed = random.ints(0, size).distinct().limit(nfa.size()).toArray();
    Nfa.Builder spread = new Nfa.Builder(nfa.alphabet()).addStates(size);
    spread.start(renamed[0]).start(renamed[random.nextInt(nfa.size())]);
    for (int state = 0; state < nfa.size(); state++) {
      if (nfa.isAccepting(state)) {
        spread.accept(renamed[state]);
      }
      for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
        spread.addEdge(renamed[state], nfa.symbol(edge), renamed[nfa.target(edge)]);
      }
    }
    return spread.build();
  }
}
