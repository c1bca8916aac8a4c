package dev.nerode.kind.regular.automata;

import static dev.nerode.kind.regular.automata.RandomAutomata.AB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.budget.Budget;
import dev.nerode.text.Alphabet;
import dk.brics.automaton.Automaton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.word.Word;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Equivalence and counterexamples, on pairs that differ little or not at all. */
class VerdictTest {
  private static final int LONGEST = 7;
  private static final List<String> SHORT_WORDS = RandomAutomata.allWords(AB, LONGEST);

  @Property(seed = "8", tries = 500)
  void theVerdictAndFirstCounterexamplesAreThoseOfBrics(@ForAll Random random) {
    Nfa reference = RandomAutomata.nfa(random, AB, 1 + random.nextInt(7));
    Dfa first = reference.minimalDfa(Budget.standard());
    Dfa answer =
        RandomAutomata.redrawn(random, SubsetConstruction.of(reference, Budget.standard()).dfa());
    Dfa second = Hopcroft.minimise(answer);
    Automaton a = Peers.brics(reference);
    Automaton b = Peers.brics(answer);
    Difference difference = Difference.between(first, second, 1, Budget.standard());

    assertThat(first.equals(second)).isEqualTo(a.equals(b)).isEqualTo(difference.isEmpty());
    assertThat(Fingerprint.of(first).equals(Fingerprint.of(second))).isEqualTo(a.equals(b));
    assertThat(difference.onlyInFirst())
        .isEqualTo(Stream.ofNullable(a.minus(b).getShortestExample(true)).toList());
    assertThat(difference.onlyInSecond())
        .isEqualTo(Stream.ofNullable(b.minus(a).getShortestExample(true)).toList());
  }

  @Property(seed = "9")
  void counterexamplesAreTheFirstThatBruteForceFinds(@ForAll Random random) {
    Dfa first = RandomAutomata.dfa(random, AB, 1 + random.nextInt(8));
    Dfa second = RandomAutomata.redrawn(random, first);
    Difference difference = Difference.between(first, second, 5, Budget.standard());
    assertThat(difference.onlyInFirst().stream().filter(word -> word.length() <= LONGEST).toList())
        .isEqualTo(firstWords(5, word -> first.accepts(word) && !second.accepts(word)));
    assertThat(difference.onlyInSecond().stream().filter(word -> word.length() <= LONGEST).toList())
        .isEqualTo(firstWords(5, word -> second.accepts(word) && !first.accepts(word)));
  }

  @Property(seed = "13", tries = 500)
  void whateverTheBudgetTheWordsFoundAreTheFirstAndOneIsFound(@ForAll Random random) {
    Dfa first = RandomAutomata.dfa(random, AB, 1 + random.nextInt(8));
    Dfa second =
        random.nextBoolean()
            ? RandomAutomata.redrawn(random, first)
            : RandomAutomata.dfa(random, AB, 1 + random.nextInt(8));
    Difference all = Difference.between(first, second, 3, Budget.standard());
    assertThat(all.cutShort()).isFalse();
    assertThat(all.onlyInFirst())
        .isEqualTo(Words.first(without(first, second), 3))
        .filteredOn(word -> word.length() <= LONGEST)
        .isEqualTo(firstWords(3, word -> first.accepts(word) && !second.accepts(word)));
    assertThat(all.onlyInSecond())
        .isEqualTo(Words.first(without(second, first), 3))
        .filteredOn(word -> word.length() <= LONGEST)
        .isEqualTo(firstWords(3, word -> second.accepts(word) && !first.accepts(word)));

    Difference some = Difference.between(first, second, 3, new Budget(random.nextInt(400)));
    assertThat(some.isEmpty()).isEqualTo(all.isEmpty());
    assertThat(some.onlyInFirst())
        .isEqualTo(all.onlyInFirst().subList(0, some.onlyInFirst().size()));
    assertThat(some.onlyInSecond())
        .isEqualTo(all.onlyInSecond().subList(0, some.onlyInSecond().size()));
    assertThat(some.cutShort() || some.equals(all)).isTrue();
  }

  private static Dfa without(Dfa first, Dfa second) {
    return Product.INTERSECTION.of(first, second.complement(), Budget.standard());
  }

  @Test
  void theWalkStopsOnceItHasEnoughWords() {
    Dfa first = Examples.multipleOf(1_009).complement();
    Dfa second = Examples.multipleOf(1_013).complement();
    assertThat(Difference.between(first, second, 1, new Budget(30_000)))
        .isEqualTo(new Difference(List.of("a".repeat(1_013)), List.of("a".repeat(1_009)), false));
  }

  @Property(seed = "10", tries = 500)
  void theSeparatingWordIsTheFirstCounterexampleAndAsShortAsAutomataLibs(@ForAll Random random) {
    Dfa first = RandomAutomata.dfa(random, AB, 1 + random.nextInt(random.nextBoolean() ? 8 : 400));
    Dfa second = RandomAutomata.redrawn(random, first);
    Optional<String> ours = SeparatingWord.shortest(first, second, Budget.standard());

    CompactDFA<Integer> peer = Peers.automataLib(first);
    Word<Integer> theirs =
        Automata.findShortestSeparatingWord(
            peer, Peers.automataLib(second), peer.getInputAlphabet());
    assertThat(ours.map(String::length)).isEqualTo(Optional.ofNullable(theirs).map(Word::length));
    Difference difference = Difference.between(first, second, 1, Budget.standard());
    assertThat(ours)
        .isEqualTo(
            Stream.concat(difference.onlyInFirst().stream(), difference.onlyInSecond().stream())
                .min(
                    Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder())));
  }

  /** Two states of a DFA of n states that differ at all do so on a word shorter than n. */
  @Property(seed = "11", tries = 2_000)
  void twoStatesAreSeparatedByTheFirstWordThatBruteForceFinds(@ForAll Random random) {
    Dfa dfa = RandomAutomata.dfa(random, AB, 1 + random.nextInt(LONGEST + 1));
    int p = random.nextInt(dfa.size());
    int q = random.nextInt(dfa.size());
    assertThat(SeparatingWord.shortest(dfa, p, dfa, q, Budget.standard()).stream().toList())
        .isEqualTo(
            firstWords(
                1,
                word ->
                    dfa.isAccepting(dfa.after(p, word)) != dfa.isAccepting(dfa.after(q, word))));
  }

  @Property(seed = "12", tries = 50)
  void productsCombineTheLanguages(@ForAll Random random) {
    Dfa a = RandomAutomata.dfa(random, AB, 1 + random.nextInt(8));
    Dfa b = RandomAutomata.dfa(random, AB, 1 + random.nextInt(8));
    Dfa both = Product.INTERSECTION.of(a, b, Budget.standard());
    Dfa either = Product.UNION.of(a, b, Budget.standard());
    assertThat(SHORT_WORDS)
        .allMatch(word -> both.accepts(word) == (a.accepts(word) && b.accepts(word)));
    assertThat(SHORT_WORDS)
        .allMatch(word -> either.accepts(word) == (a.accepts(word) || b.accepts(word)));
    assertThat(both.canonical()).isEqualTo(both);
  }

  @Test
  void aCounterexampleHasNoCapOnItsLength() {
    Dfa first = Examples.multipleOf(50_000);
    Dfa second = Examples.multipleOf(100_000);
    String word = "a".repeat(50_000);
    assertThat(SeparatingWord.shortest(first, second, Budget.standard())).contains(word);
    assertThat(Difference.between(first, second, 1, Budget.standard()))
        .isEqualTo(new Difference(List.of(word), List.of(), false));
  }

  @Test
  void wordsComeInTheAlphabetsOrderWithWholeCharacters() {
    Alphabet alphabet = Alphabet.of("𝜋a");
    Dfa twoOrMore =
        Dfa.of(alphabet, 3, (state, symbol) -> Math.min(state + 1, 2), state -> state == 2);
    Dfa nothing = Dfa.constant(alphabet, false);
    assertThat(SeparatingWord.shortest(twoOrMore, nothing, Budget.standard())).contains("𝜋𝜋");
    assertThat(Difference.between(nothing, twoOrMore, 3, Budget.standard()).onlyInSecond())
        .containsExactly("𝜋𝜋", "𝜋a", "a𝜋");
  }

  @Test
  void differentAlphabetsAreAProgrammingError() {
    Dfa ab = Dfa.constant(AB, true);
    Dfa ba = Dfa.constant(Alphabet.of("ba"), true);
    assertThatThrownBy(() -> Product.UNION.of(ab, ba, Budget.standard()))
        .hasMessage("Alphabets differ: {a, b} and {b, a}");
    assertThatThrownBy(() -> SeparatingWord.shortest(ab, ba, Budget.standard()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void chargesForEachPairOfStates() {
    Dfa two = Examples.multipleOf(2);
    Dfa three = Examples.multipleOf(3);
    Steps.assertCosts(6 * 24, budget -> Product.UNION.of(two, three, budget));
    Dfa forty = Examples.multipleOf(40);
    Steps.assertCosts(10 + 40 * 6, budget -> SeparatingWord.shortest(forty, forty, budget));
  }

  private static List<String> firstWords(int count, Predicate<String> wanted) {
    return SHORT_WORDS.stream().filter(wanted).limit(count).toList();
  }
}
