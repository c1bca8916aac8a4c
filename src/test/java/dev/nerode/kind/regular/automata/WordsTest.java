package dev.nerode.kind.regular.automata;

import static dev.nerode.kind.regular.automata.RandomAutomata.AB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void countsDoNotOverflow() {
    assertThat(Words.counts(Examples.multipleOf(2), 200, Budget.standard()).get(200))
        .isEqualTo(BigInteger.TWO.pow(199));
  }

  @Test
  void longerCountsCostMore() {
    Steps.assertCosts(
        3 * 2 * (31 + 2 * 9), budget -> Words.counts(Examples.multipleOf(3), 40, budget));
  }

  @Property(seed = "13")
  void listsAndCountsWhatBruteForceDoes(@ForAll Random random) {
    Dfa dfa = RandomAutomata.dfa(random, AB, 1 + random.nextInt(8));
    List<String> accepted = RandomAutomata.allWords(AB, 7).stream().filter(dfa::accepts).toList();
    int count = random.nextInt(accepted.size() + 1);
    assertThat(Words.first(dfa, count)).isEqualTo(accepted.subList(0, count));
    assertThat(
            Words.counts(dfa, 7, Budget.standard()).stream()
                .map(BigInteger::longValueExact)
                .toList())
        .isEqualTo(
            IntStream.rangeClosed(0, 7)
                .mapToObj(
                    length -> accepted.stream().filter(word -> word.length() == length).count())
                .toList());
  }
}
