package dev.nerode.kind.sets.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.text.Alphabet;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds words of runs against plain strings. */
class RunWordTest {
  private static final Alphabet DIGITS = Alphabet.of("012");

  @Test
  void everyOperationAgreesWithStrings() {
    Random random = new Random(1);
    for (int round = 0; round < 3_000; round++) {
      String text = text(random, 6);
      String piece = "012".charAt(random.nextInt(3)) + text(random, 1);
      int to = random.nextInt(text.length() + 1);
      int from = random.nextInt(to + 1);
      RunWord word = word(text);
      int copies = 0;
      while (text.startsWith(piece.repeat(copies + 1), from)) {
        copies++;
      }

      assertThat(word.part(big(from), big(to))).isEqualTo(word(text.substring(from, to)));
      assertThat(word.reversed()).isEqualTo(word(new StringBuilder(text).reverse().toString()));
      assertThat(RunWord.joined(List.of(word, word(piece).power(big(from)))))
          .isEqualTo(word(text + piece.repeat(from)));
      assertThat(word.hasAt(big(from), word(piece))).isEqualTo(text.startsWith(piece, from));
      assertThat(word.copiesAt(big(from), word(piece))).isEqualTo(big(copies));
      assertThat(word.occurrences(word(piece)).longValue())
          .as("%s in %s", piece, text)
          .isEqualTo(
              IntStream.range(0, text.length()).filter(at -> text.startsWith(piece, at)).count());
      assertThat(word.value(3, digit -> digit)).isEqualTo(new BigInteger("0" + text, 3));
      assertThat(String.join("", word.spelt(DIGITS))).isEqualTo(text);
    }
  }

  @Test
  void aLongRunLeadsWhereItsSymbolsDo() {
    Random random = new Random(2);
    for (int round = 0; round < 2_000; round++) {
      int size = 1 + random.nextInt(5);
      Dfa dfa =
          Dfa.of(
              DIGITS, size, (state, symbol) -> random.nextInt(size), state -> random.nextBoolean());
      String text = text(random, 3).replace("1", "1111");

      assertThat(word(text).isAcceptedBy(dfa, Budget.standard()))
          .as("%s on %s", dfa, text)
          .isEqualTo(dfa.accepts(text));
    }
  }

  @Test
  void aHugeRunIsSmallButHugeAlternationIsRefused() {
    BigInteger huge = BigInteger.TEN.pow(30);

    assertThat(RunWord.joined(List.of(word("0").power(huge), word("1"))).text(DIGITS))
        .isEqualTo("0^1" + "0".repeat(30) + " 1");
    assertThatThrownBy(() -> word("01").power(huge)).isInstanceOf(BudgetExceededException.class);
  }

  private static String text(Random random, int mostRuns) {
    StringBuilder text = new StringBuilder();
    for (int run = random.nextInt(mostRuns + 1); run > 0; run--) {
      text.append(String.valueOf(random.nextInt(3)).repeat(1 + random.nextInt(4)));
    }
    return text.toString();
  }

  private static RunWord word(String text) {
    return RunWord.of(DIGITS.split(text), DIGITS);
  }

  private static BigInteger big(int number) {
    return BigInteger.valueOf(number);
  }
}
