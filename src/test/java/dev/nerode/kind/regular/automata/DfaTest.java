package dev.nerode.kind.regular.automata;

import static dev.nerode.kind.regular.automata.RandomAutomata.AB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DfaTest {
  /** The words that start with a. State 2 is dead. */
  private static final Dfa STARTS_WITH_A = Examples.dfa(new int[] {1, 2, 1, 1, 2, 2}, 1);

  @Test
  void runsWords() {
    assertThat(STARTS_WITH_A.after(0, "ba")).isEqualTo(2);
    assertThat(STARTS_WITH_A.after(1, "ba")).isEqualTo(1);
    assertThat(STARTS_WITH_A.accepts("ab")).isTrue();
    assertThat(STARTS_WITH_A.accepts("")).isFalse();
  }

  @Test
  void rejectsAWordWithAForeignSymbol() {
    assertThat(STARTS_WITH_A.after(0, "ac")).isEqualTo(-1);
    assertThat(Dfa.constant(AB, true).accepts("c")).isFalse();
  }

  @Test
  void findsTheDeadState() {
    assertThat(STARTS_WITH_A.deadState()).isEqualTo(2);
    assertThat(STARTS_WITH_A.complement().deadState()).isEqualTo(1);
    assertThat(Dfa.constant(AB, false).deadState()).isZero();
    assertThat(Examples.multipleOf(3).deadState()).isEqualTo(-1);
  }

  @Test
  void canonicalFormDropsUnreachableStatesAndNumbersBreadthFirst() {
    Dfa shuffled = Examples.dfa(new int[] {3, 1, 1, 1, 0, 3, 3, 3}, 2, 3);
    assertThat(shuffled.canonical()).isEqualTo(STARTS_WITH_A).hasSameHashCodeAs(STARTS_WITH_A);
  }

  @Test
  void equalityNeedsTheSameAlphabetTableAndAcceptingStates() {
    assertThat(STARTS_WITH_A)
        .isNotEqualTo(STARTS_WITH_A.complement())
        .doesNotHaveSameHashCodeAs(STARTS_WITH_A.complement())
        .isNotEqualTo(Examples.dfa(new int[] {2, 1, 1, 1, 2, 2}, 1))
        .hasToString("Dfa{a, b}[1, 2, 1, 1, 2, 2][false, true, false]");
    assertThat(Dfa.constant(AB, true)).isNotEqualTo(Dfa.constant(Alphabet.of("ba"), true));
  }

  @Property(seed = "1")
  void renumberingStatesKeepsTheCanonicalForm(@ForAll Random random) {
    Dfa dfa = RandomAutomata.dfa(random, AB, 1 + random.nextInt(20));
    List<Integer> renamed = new ArrayList<>(IntStream.range(0, dfa.size()).boxed().toList());
    Collections.shuffle(renamed.subList(1, dfa.size()), random);
    Dfa isomorphic =
        Dfa.of(
            AB,
            dfa.size(),
            (state, symbol) -> renamed.indexOf(dfa.next(renamed.get(state), symbol)),
            state -> dfa.isAccepting(renamed.get(state)));
    assertThat(isomorphic.canonical()).isEqualTo(dfa.canonical());
  }

  @Property(seed = "2", tries = 50)
  void conversionsAcceptTheRightWords(@ForAll Random random) {
    Dfa dfa = RandomAutomata.dfa(random, AB, 1 + random.nextInt(6));
    Dfa wider = dfa.over(Alphabet.of("cba"));
    Dfa narrower = dfa.over(Alphabet.of("b"));
    for (String word : RandomAutomata.allWords(wider.alphabet(), 4)) {
      assertThat(wider.accepts(word)).as(word).isEqualTo(dfa.accepts(word));
      assertThat(narrower.accepts(word))
          .as(word)
          .isEqualTo(dfa.accepts(word) && !word.contains("a"));
      assertThat(dfa.toNfa().accepts(word)).as(word).isEqualTo(dfa.accepts(word));
      assertThat(dfa.complement().accepts(word))
          .as(word)
          .isEqualTo(AB.spells(word) && !dfa.accepts(word));
    }
    assertThat(dfa.over(AB)).isEqualTo(dfa);
  }
}
