package dev.nerode.kind.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.Exercise;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Status;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the verdicts on random proofs against a game on plain strings, played further out. */
class ProofPropertiesTest {
  private record Blocks(String condition, BiPredicate<Integer, Integer> lengths) {
    boolean has(String word) {
      int first = word.contains("b") ? word.indexOf('b') : word.length();
      return !word.contains("ba") && lengths.test(first, word.length() - first);
    }

    Exercise exercise(String task) {
      return Samples.exercise(
          "task: "
              + task
              + ", alphabet: [a, b], language: {set: '{ a^m b^n | "
              + condition
              + " }'}");
    }
  }

  private static final List<Blocks> LANGUAGES =
      List.of(
          new Blocks("m = n", (m, n) -> m.equals(n)),
          new Blocks("m < n", (m, n) -> m < n),
          new Blocks("m >= 2n", (m, n) -> m >= 2 * n),
          new Blocks("m != n", (m, n) -> !m.equals(n)),
          new Blocks("m <= n <= 2m", (m, n) -> m <= n && n <= 2 * m),
          new Blocks("m mod 3 = n mod 3", (m, n) -> m % 3 == n % 3));

  @Test
  void aPumpingProofPassesExactlyIfItWinsForLargeLengths() {
    Random random = new Random(1);
    int passed = 0;
    for (int round = 0; round < 400; round++) {
      Blocks language = LANGUAGES.get(round % LANGUAGES.size());
      int[] terms = {random.nextInt(3), random.nextInt(2), random.nextInt(3), random.nextInt(2)};
      int times = random.nextInt(4);
      String proof =
          "s = a^(" + terms[0] + "p+" + terms[1] + ") b^(" + terms[2] + "p+" + terms[3] + ")\ni = "
              + times;
      boolean wins =
          IntStream.of(29, 30)
              .allMatch(
                  p ->
                      wins(
                          language,
                          "a".repeat(terms[0] * p + terms[1]) + "b".repeat(terms[2] * p + terms[3]),
                          p,
                          times));

      assertThat(Samples.grade(language.exercise("pumping"), proof).status())
          .as("%s: %s", language.condition, proof)
          .isEqualTo(wins ? Status.CORRECT : Status.INCORRECT);
      passed += wins ? 1 : 0;
    }
    assertThat(passed).isGreaterThan(10);
  }

  private static boolean wins(Blocks language, String word, int p, int times) {
    return word.length() >= p
        && language.has(word)
        && IntStream.rangeClosed(1, p)
            .allMatch(
                end ->
                    IntStream.range(0, end)
                        .noneMatch(
                            start ->
                                language.has(
                                    word.substring(0, start)
                                        + word.substring(start, end).repeat(times)
                                        + word.substring(end))));
  }

  @Test
  void aFoolingSetPassesExactlyIfItsLaterMembersAreSeparated() {
    Random random = new Random(2);
    int passed = 0;
    for (int round = 0; round < 150; round++) {
      Blocks language = LANGUAGES.get(round % LANGUAGES.size());
      int step = 1 + random.nextInt(2);
      int factor = 1 + random.nextInt(2);
      int more = random.nextInt(2);
      boolean ascending = random.nextBoolean();
      String proof =
          "F = a^("
              + step
              + "n)\ni "
              + (ascending ? "<" : ">")
              + " j\nz = b^("
              + factor
              + "i+"
              + more
              + ")";
      boolean wins = true;
      for (int pair = 0; pair < 60 * 60; pair++) {
        int i = 10 + pair / 60;
        int j = 10 + pair % 60;
        String suffix = "b".repeat(factor * i + more);
        wins &=
            (ascending ? i >= j : i <= j)
                || language.has("a".repeat(step * i) + suffix)
                    != language.has("a".repeat(step * j) + suffix);
      }

      assertThat(Samples.grade(language.exercise("fooling-set"), proof).status())
          .as("%s: %s", language.condition, proof)
          .isEqualTo(wins ? Status.CORRECT : Status.INCORRECT);
      passed += wins ? 1 : 0;
    }
    assertThat(passed).isGreaterThan(20);
  }

  /** The oracle compares two words by all suffixes that are short enough to matter. */
  @Test
  void aLowerBoundPassesExactlyIfEveryTwoWordsHaveASuffix() {
    Exercise exercise =
        Samples.exercise(
            "task: lower-bound, states: 3, alphabet: [a, b], language: {regex: '(a|b)*ab(a|b)'}");
    List<String> words = new ArrayList<>(List.of(""));
    for (int at = 0; at < 15; at++) {
      words.addAll(List.of(words.get(at) + "a", words.get(at) + "b"));
    }
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      List<String> listed =
          random.ints(0, words.size()).distinct().limit(3).mapToObj(words::get).toList();
      long classes =
          listed.stream()
              .map(word -> words.stream().map(suffix -> (word + suffix).matches(".*ab.")).toList())
              .distinct()
              .count();

      assertThat(
              Samples.grade(
                      exercise,
                      listed.stream().map(Notation::word).collect(Collectors.joining(", ")))
                  .score())
          .as("%s", listed)
          .isEqualTo((classes - 1) * 500);
    }
  }
}
