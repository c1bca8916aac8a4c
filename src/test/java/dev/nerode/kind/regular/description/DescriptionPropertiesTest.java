package dev.nerode.kind.regular.description;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Samples;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.text.Alphabet;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds random nestings against their definitions, which try every way to cut a word. */
class DescriptionPropertiesTest {
  private static final Alphabet ALPHABET = Alphabet.of("ab");

  private record Sample(String yaml, Predicate<String> fits) {
    Description description() {
      return ((LanguageTask) Samples.dfa(yaml).task()).description();
    }
  }

  private static Sample leaf(Random random) {
    String word = Integer.toBinaryString(2 + random.nextInt(14)).substring(1);
    String text = word.replace('0', 'a').replace('1', 'b');
    int number = random.nextInt(3);
    return switch (random.nextInt(8)) {
      case 0 -> new Sample("words: []", w -> false);
      case 1 -> new Sample("words: [" + text + "]", text::equals);
      case 2 -> new Sample("words: [ε, " + text + "]", w -> w.isEmpty() || w.equals(text));
      case 3 -> new Sample("starts-with: " + text, w -> w.startsWith(text));
      case 4 -> new Sample("length: " + number, w -> w.length() == number);
      case 5 ->
          new Sample(
              "count: {of: a, exactly: " + number + "}",
              w -> w.replace("b", "").length() == number);
      default -> new Sample("subsequence: " + text, w -> w.matches(text.replace("", ".*")));
    };
  }

  private static Sample sample(Random random, int depth) {
    if (depth == 0) {
      return leaf(random);
    }
    Sample a = sample(random, depth - 1);
    Sample b = sample(random, random.nextInt(depth));
    Sample c = leaf(random);
    String one = "{" + a.yaml() + "}";
    String two = one + ", {" + b.yaml() + "}";
    return switch (random.nextInt(7)) {
      case 0 -> new Sample("not: " + one, a.fits().negate());
      case 1 -> new Sample("all-of: [" + two + "]", a.fits().and(b.fits()));
      case 2 -> new Sample("any-of: [" + two + "]", a.fits().or(b.fits()));
      case 3 -> new Sample("star: " + one, w -> repeats(a.fits(), w));
      case 4 ->
          new Sample(
              "reverse: " + one, w -> a.fits().test(new StringBuilder(w).reverse().toString()));
      case 5 -> new Sample("concatenation: [" + two + "]", then(a.fits(), b.fits()));
      default ->
          new Sample(
              "concatenation: [{" + c.yaml() + "}, " + two + "]",
              then(c.fits(), then(a.fits(), b.fits())));
    };
  }

  private static Predicate<String> then(Predicate<String> first, Predicate<String> second) {
    return word ->
        IntStream.rangeClosed(0, word.length())
            .anyMatch(i -> first.test(word.substring(0, i)) && second.test(word.substring(i)));
  }

  private static boolean repeats(Predicate<String> part, String word) {
    return word.isEmpty()
        || then(head -> !head.isEmpty() && part.test(head), rest -> repeats(part, rest)).test(word);
  }

  @Test
  void theDfaIsMinimalAndAcceptsWhatTheDefinitionDoes() {
    for (int seed = 0; seed < 500; seed++) {
      Sample sample = sample(new Random(seed), 1 + seed % 4);
      Dfa dfa = sample.description().toDfa(ALPHABET, Budget.standard());
      assertThat(RandomAutomata.allWords(ALPHABET, 7))
          .as("seed %d: %s", seed, sample.yaml())
          .allMatch(word -> dfa.accepts(word) == sample.fits().test(word));
      assertThat(dfa).as("seed %d", seed).isEqualTo(Hopcroft.minimise(dfa));
    }
  }

  @Test
  void partsAreCalledPossiblyEmptyExactlyWhenOneCanBe() {
    for (int seed = 0; seed < 200; seed++) {
      Sample part = sample(new Random(seed), seed % 4);
      String yaml = "concatenation: [{length: 1}, {" + part.yaml() + "}]";
      String clause =
          ((LanguageTask) Samples.dfa(yaml).task()).description().clause(Alphabet.EMPTY);
      assertThat(clause.startsWith("can be split into two possibly empty parts"))
          .as("seed %d: %s", seed, yaml)
          .isEqualTo(part.fits().test(""));
    }
  }

  @Test
  void noClauseOfADescriptionOrItsMisreadingsStandsForTwoLanguages() {
    Map<String, Dfa> meanings = new HashMap<>();
    for (int seed = 0; seed < 400; seed++) {
      Description description = sample(new Random(seed), 1 + seed % 3).description();
      assertOneMeaning(description, meanings, seed);
      for (Description nearby : NearbyDescriptions.of(description, ALPHABET)) {
        assertOneMeaning(nearby, meanings, seed);
      }
    }
  }

  private static void assertOneMeaning(Description said, Map<String, Dfa> meanings, int seed) {
    Dfa dfa = said.toDfa(ALPHABET, Budget.standard());
    String clause = said.clause(Alphabet.EMPTY);
    assertThat(clause).as("seed %d", seed).isNotBlank().doesNotContain("()", "  ");
    assertThat(meanings.computeIfAbsent(clause, unseen -> dfa))
        .as("seed %d: %s", seed, clause)
        .isEqualTo(dfa);
  }
}
