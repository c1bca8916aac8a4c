package dev.nerode.kind.contextfree.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.Brute;
import dev.nerode.kind.contextfree.grammar.Grammar;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The prover is the one place where a fault would give full marks in silence. */
class InclusionTest {
  /** In each row the grammars have one language, and between them they need every sort of step. */
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of("S->aSb|ε", "S->aT|ε;T->Sb", "S->aaSbb|ab|ε"),
          List.of("S->aSbS|ε", "S->SS|aSb|ε", "S->SaSb|ε"),
          List.of("S->aSbS|bSaS|ε", "S->SS|aSb|bSa|ε", "S->aB|bA|ε;A->aS|bAA;B->bS|aBB"),
          List.of("S->aSb|Sb|b", "S->TB;T->aTb|ε;B->bB|b", "S->Sb|Tb;T->aTb|ε"),
          List.of("S->aS|bS|ε", "S->Sa|Sb|ε", "S->SS|a|b|ε"),
          List.of("S->aSa|bSb|a|b|ε", "S->E|O;E->aEa|bEb|ε;O->aOa|bOb|a|b"),
          List.of("S->aS|aSbS|ε", "S->SS|aSb|a|ε"));

  private static final int COMPARED_UP_TO = 9;

  private static Stream<List<String>> families() {
    return FAMILIES.stream();
  }

  @ParameterizedTest
  @MethodSource("families")
  void grammarsOfOneLanguageAreProvedToIncludeEachOther(List<String> family) {
    for (String one : family) {
      for (String other : family) {
        Inclusion inclusion =
            new Inclusion(Brute.typed(one, Brute.AB), Brute.typed(other, Brute.AB));
        assertThat(inclusion.isProved(Budget.forAnswer())).as("%s in %s", one, other).isTrue();
      }
    }
  }

  /**
   * With no sampling, nothing but the rules of proof stands between the search and a false claim.
   */
  @ParameterizedTest
  @CsvSource({"1, 2400, false", "2, 120, true"})
  void noFalseInclusionIsProvedWithoutSampling(long seed, int rounds, boolean allAttempts) {
    Random random = new Random(seed);
    int falseOnes = 0;
    int proved = 0;
    for (int round = 0; round < rounds; round++) {
      List<String> family = FAMILIES.get(round % FAMILIES.size());
      Supplier<Grammar> member =
          () -> Brute.typed(family.get(random.nextInt(family.size())), Brute.AB);
      Grammar one = round % 3 == 0 ? Brute.grammar(random) : member.get();
      Grammar other = Brute.mutant(round % 3 == 0 ? one : member.get(), random);
      List<Set<String>> words =
          List.of(Brute.words(one, COMPARED_UP_TO), Brute.words(other, COMPARED_UP_TO));
      for (int side = 0; side < 2; side++) {
        Inclusion inclusion =
            side == 0 ? new Inclusion(one, other, false) : new Inclusion(other, one, false);
        boolean holds = words.get(1 - side).containsAll(words.get(side));
        boolean isProved =
            allAttempts
                ? inclusion.isProved(Budget.forAnswer())
                : inclusion.isProvedQuickly(Budget.forAnswer());
        assertThat(holds || !isProved)
            .as("seed %d, side %d:%n%s%nand%n%s", seed, side, one, other)
            .isTrue();
        falseOnes += holds ? 0 : 1;
        proved += isProved ? 1 : 0;
      }
    }
    assertThat(falseOnes).isGreaterThan(rounds * 9 / 10);
    assertThat(proved).isGreaterThan(rounds / 2);
  }

  @Test
  void aDifferenceOnlyInLongWordsIsNotProvedAway() {
    Grammar all = Brute.typed("S->aS|ε", Brute.AB);
    Grammar gap =
        Brute.typed("S->ε|a|aa|aaa|aaaa|aaaaa|aaaaaa|aaaaaaa|aaaaaaaa|aaaaaaaaaaS", Brute.AB);
    assertThat(new Inclusion(all, gap, false).isProved(Budget.forAnswer())).isFalse();
    assertThat(new Inclusion(gap, all).isProved(Budget.forAnswer())).isTrue();
  }
}
