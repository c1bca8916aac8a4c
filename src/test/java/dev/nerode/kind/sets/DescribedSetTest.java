package dev.nerode.kind.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.Alphabet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DescribedSetTest {
  private static final Alphabet AB = Alphabet.of("ab");
  private static final int LONGEST = 9;
  private static final List<String> WORDS = allWords();

  static Stream<Arguments> ofBlocks() {
    return Stream.of(
        language("{ a^n b^m | n < m <= 2n }", blocks((n, m) -> n < m && m <= 2 * n)),
        language("{ aⁿbⁿ⁺¹ : n ≥ 1 }", blocks((n, m) -> n >= 1 && m == n + 1)),
        language(
            "$L = \\{ a^{\\frac{n}{2}} b^{\\lceil n/4 \\rceil} \\}$",
            blocks((n, m) -> m == (n + 1) / 2)),
        language("{ a^(n+m) b^n | n, m > 0 }", blocks((n, m) -> m > 0 && n > m)),
        language(
            "{ a^(n-k) b^k a^n }",
            word ->
                word.matches("a*b*a*")
                    && (!word.contains("b") || word.lastIndexOf('b') + 1 == word.length() / 2)
                    && word.length() % 2 == 0),
        language(
            "{ a^(i*j) | i > 1, j > 1 }",
            blocks((n, m) -> m == 0 && Set.of(4, 6, 8, 9).contains(n))),
        language("{ a^(n!) b^(n(n-1)/2) }", Set.of("a", "aab", "aaaaaabbb")::contains),
        language(
            "{ a^n b^m | n ≡ 1 (mod 3) and m = 2 mod 3 }",
            blocks((n, m) -> n % 3 == 1 && m % 3 == 2)),
        language(
            "{ a^n b^m | if n is odd then m is not prime }",
            blocks((n, m) -> n % 2 == 0 || !Set.of(2, 3, 5, 7).contains(m))),
        language(
            "{ a^n b^m | |n - m| = 2 or gcd(n, m) = 3 }",
            blocks(
                (n, m) ->
                    Math.abs(n - m) == 2
                        || BigInteger.valueOf(n).gcd(BigInteger.valueOf(m)).intValue() == 3)),
        language("{ a^n b^m | n/m ∈ ℕ }", blocks((n, m) -> m > 0 && n % m == 0)),
        language("{ a^n b^m | (n-m)/2 ∈ ℤ, n ∈ ℕ⁺ }", blocks((n, m) -> n > 0 && (n + m) % 2 == 0)),
        language("{ aⁿ² b+ | n = 1, or n = 2 }", blocks((n, m) -> m > 0 && (n == 1 || n == 4))),
        language(
            "{ a^n b^m | m > n/2, n ∈ {1, 3} }",
            blocks((n, m) -> 2 * m > n && (n == 1 || n == 3))));
  }

  static Stream<Arguments> ofWords() {
    return Stream.of(
        language(
            "\\{ w \\in \\{a,b\\}^* \\mid \\#_a(w) \\neq 2 |w|_b \\}",
            word -> count(word, "a") != 2 * count(word, "b")),
        language(
            "{ w | n_a(w) = #(b, w) + #aa(w) }",
            word -> count(word, "a") == count(word, "b") + count(word, "aa")),
        language(
            "{ w₁ w₂ | |w₁| = |w₂|, w₁ ≠ w₂ᴿ }",
            word -> word.length() % 2 == 0 && !word.equals(reversed(word))),
        language(
            "{ w^R b w a^|w| }",
            word ->
                word.length() % 3 == 1
                    && word.equals(
                        reversed(word.substring(word.length() / 3 + 1, 2 * (word.length() / 3) + 1))
                            + "b"
                            + word.substring(word.length() / 3 + 1, 2 * (word.length() / 3) + 1)
                            + "a".repeat(word.length() / 3))),
        language("{ w^n | n >= 2, w != ε }", word -> word.matches("(.+)\\1+")),
        language("{ w^n | |w| < n }", word -> word.matches("|(.)\\1+|(..)\\2\\2+")),
        language("\\{ a^+ b a+ w \\mid w \\in \\{a\\}^\\ast \\}", word -> word.matches("a+ba+")),
        language("{ (a^n b)^m }", word -> word.matches("|(a*b)\\1*")),
        language("{ (a^n b)^n }", Set.of("", "ab", "aabaab")::contains),
        language("{ u v u | |u| > 1 }", word -> word.matches("(..+).*\\1")),
        language(
            "{ Σ^n a Σ^n }",
            word -> word.length() % 2 == 1 && word.charAt(word.length() / 2) == 'a'),
        language("{ a^n x | x in (b|ab)*, n = 2 }", word -> word.matches("aa(b|ab)*")),
        language(
            "{ b^n x | x in {aa, ab}^n }",
            word ->
                word.matches("b*(aa|ab)*")
                    && word.length() % 3 == 0
                    && word.indexOf('a') == (word.isEmpty() ? -1 : word.length() / 3)),
        language("{ (ab^+)^R a* }", word -> word.matches("b+aa*")),
        language(
            "{ u v | u in { a^k b^k | k > 0 }, not v in a*b }",
            word -> word.matches("(ab|aabb|aaabbb|aaaabbbb)(?!a*b$).*")),
        language("Σ* \\ { w w }", word -> !word.matches("(.*)\\1")),
        language(
            "a*b* ∩ not { a^n b^n } ∪ { b a^2n }",
            blocks((n, m) -> !n.equals(m)).or(word -> word.matches("b(aa)*"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"ofBlocks", "ofWords"})
  void hasExactlyItsWordsAndItsEchoReadsBack(String text, Predicate<String> oracle) {
    DescribedSet set = read(text);

    agrees(set, oracle);
    assertThat(read(set.text()).text()).isEqualTo(set.text());
    agrees(read(set.text()), oracle);
  }

  /** The oracle writes out the word for every small value of the two variables. */
  @Test
  void randomBlocksHaveTheWordsThatTheirValuesGive() {
    List<String> bases = List.of("a", "b", "a", "b", "ab", "aa", "aba");
    List<String> powers =
        List.of("n", "m", "2n", "(n+1)", "(m-1)", "(n+m)", "(n^2)", "(n-m)", "2", "(m/2)");
    List<IntBinaryOperator> counts =
        List.of(
            (n, m) -> n,
            (n, m) -> m,
            (n, m) -> 2 * n,
            (n, m) -> n + 1,
            (n, m) -> m - 1,
            (n, m) -> n + m,
            (n, m) -> n * n,
            (n, m) -> n - m,
            (n, m) -> 2,
            (n, m) -> m % 2 == 0 ? m / 2 : -1);
    List<String> conditions = List.of("n >= 0", "n != m", "n < 2m", "m mod 2 = 1 or n = 0");
    List<BiPredicate<Integer, Integer>> tests =
        List.of(
            (n, m) -> true,
            (n, m) -> !n.equals(m),
            (n, m) -> n < 2 * m,
            (n, m) -> m % 2 == 1 || n == 0);
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      List<Integer> chosen =
          new ArrayList<>(
              List.of(
                  List.of(0, 2, 3, 6).get(random.nextInt(4)),
                  List.of(1, 4, 9).get(random.nextInt(3))));
      random.ints(random.nextInt(3), 0, powers.size()).forEach(chosen::add);
      Collections.shuffle(chosen, random);
      List<String> blocks =
          chosen.stream().map(power -> bases.get(random.nextInt(bases.size()))).toList();
      int condition = random.nextInt(conditions.size());
      Set<String> members = new HashSet<>();
      for (int pair = 0; pair < 20 * 20; pair++) {
        int n = pair / 20;
        int m = pair % 20;
        if (tests.get(condition).test(n, m)
            && chosen.stream().allMatch(power -> counts.get(power).applyAsInt(n, m) >= 0)) {
          members.add(
              IntStream.range(0, chosen.size())
                  .mapToObj(
                      at -> blocks.get(at).repeat(counts.get(chosen.get(at)).applyAsInt(n, m)))
                  .collect(Collectors.joining()));
        }
      }
      String word =
          IntStream.range(0, chosen.size())
              .mapToObj(at -> "(" + blocks.get(at) + ")^" + powers.get(chosen.get(at)))
              .collect(Collectors.joining(" "));

      agrees(read("{ " + word + " | " + conditions.get(condition) + " }"), members::contains);
    }
  }

  @Test
  void aWordThatIsTooLongToWriteOutIsDecided() {
    BigInteger huge = BigInteger.TEN.pow(100);
    RunWord word =
        RunWord.joined(List.of(RunWord.of(0).power(huge), RunWord.of(1).power(huge.pow(2))));

    assertThat(read("{ a^n b^(n^2) }").contains(word, new Budget(100_000))).isTrue();
    assertThat(read("{ a^n b^m a^k | m = n + k }").contains(word, new Budget(100_000))).isFalse();
    assertThat(read("{ w | w in (aa)*(bbb)*b }").contains(word, new Budget(100_000))).isTrue();
  }

  @Test
  void symbolsMayBeNamesOrSigns() {
    DescribedSet gate =
        DescribedSet.of("{ coin^n push^(n+1) }", Alphabet.of(List.of("coin", "push")), doubt -> {});
    DescribedSet sums =
        DescribedSet.of(
            "{ x '+' 1 '=' y | x, y in 1(0|1)*, y in (0|1)+, value(x) + 1 = value(y) }",
            Alphabet.of("01+="),
            doubt -> {});

    assertThat(gate.first(2, true, Budget.standard())).containsExactly("push", "coin push push");
    assertThat(sums.first(2, true, Budget.standard())).containsExactly("1+1=10", "10+1=11");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
              { a^n | n = 2k }             @ 14 @ does not occur left of the bar
              { w | w has even length }    @  9 @ `has` is neither a word over {a, b}
              { a^n b^n+1 }                @ 10 @ needs brackets
              { a^n b^n                    @ 10 @ ends too soon
              { a^n b^m | n }              @ 15 @ A comparison
              a^n b^n                      @  3 @ Write it in braces
              { a^n 1^n }                  @  7 @ `1` is not in the alphabet
              { a^(n-m) }                  @ 11 @ does not grow with `m`
              { a^(n mod 2) }              @ 15 @ does not grow with `n`
              { a^(20n - n^2) }            @ 17 @ does not grow with `n`
              { (a*b)^n }                  @ 11 @ cannot be counted
              { (a^n b)* }                 @ 12 @ under a star
              { a^n b^n }*                 @ 12 @ cannot be concatenated, starred
          { a^((n/3)!) }               @ 14 @ does not grow with `n`
          { a^n b^(n/2n) }             @ 13 @ part of the divisor
              { w | |w| = w }              @ 13 @ its length is `|w|`
              { a^(sqrt(n)) }              @  6 @ `sqrt` is not a part of the notation
              \\{ a^n \\foo \\}            @  8 @ The command `\\foo`
              { a^(9^9^9) }                @ 11 @ more than 3,000 digits
              { a^(99999!) }               @ 12 @ more than 3,000 digits
              { a^n | n < 10^100 }         @  0 @ above 1,000,000
              { w | w in (ab)^999999 }     @ 24 @ more than 10,000 symbols
          """)
  void aFaultHasItsPlaceAndItsFix(String text, int column, String message) {
    Diagnostic fault =
        catchThrowableOfType(InputException.class, () -> read(text)).diagnostics().get(0);

    assertThat(fault.message()).contains(message);
    assertThat(fault.place().column()).isEqualTo(column);
  }

  @Test
  void deepOrLongTextIsRefused() {
    for (String text :
        List.of(
            "(".repeat(400) + "a",
            "{ a^n | " + "not ".repeat(200) + "n = 1 }",
            "a".repeat(5_000))) {
      assertThat(
              catchThrowableOfType(InputException.class, () -> read(text))
                  .diagnostics()
                  .get(0)
                  .code())
          .isEqualTo("limit");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
              { a^n b^n c^n }                @ stands for any word
              { a^n b^m | n + m mod 2 = 0 }  @ not to the whole sum
              { w | not w in { w w } }       @ is a new one
          { a^n b^m | n = m mod 3 }      @ a congruence is written
          { a^n b^m | n > 0 and m = 1 or m = n } @ on its side of the `or`
          """)
  void aLikelySlipIsPointedOut(String text, String message) {
    List<Diagnostic> doubts = new ArrayList<>();

    DescribedSet.of(text, AB, doubts::add);

    assertThat(doubts).singleElement().extracting(Diagnostic::message).asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {"{ ( w ) }", "{ a * a^n }"})
  void aSignThatIsAlsoASymbolIsPointedOut(String text) {
    List<Diagnostic> doubts = new ArrayList<>();

    DescribedSet.of(text, Alphabet.of("a()*"), doubts::add);

    assertThat(doubts)
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("for the symbol");
  }

  private static void agrees(DescribedSet set, Predicate<String> oracle) {
    List<String> members = WORDS.stream().filter(oracle).toList();
    assertThat(WORDS.stream().filter(word -> set.contains(AB.split(word), Budget.standard())))
        .as(set.text())
        .isEqualTo(members);
    assertThat(
            IntStream.rangeClosed(0, LONGEST)
                .boxed()
                .flatMap(length -> set.words(length, Budget.standard()).stream())
                .map(word -> word.replace('\0', 'a').replace('\1', 'b')))
        .as(set.text())
        .isEqualTo(members);
  }

  private static DescribedSet read(String text) {
    return DescribedSet.of(text, AB, doubt -> {});
  }

  private static Arguments language(String text, Predicate<String> oracle) {
    return arguments(text, oracle);
  }

  private static Predicate<String> blocks(BiPredicate<Integer, Integer> lengths) {
    return word -> word.matches("a*b*") && lengths.test(count(word, "a"), count(word, "b"));
  }

  private static int count(String word, String part) {
    return (int) IntStream.range(0, word.length()).filter(at -> word.startsWith(part, at)).count();
  }

  private static String reversed(String word) {
    return new StringBuilder(word).reverse().toString();
  }

  private static List<String> allWords() {
    List<String> words = new ArrayList<>(List.of(""));
    for (int at = 0; words.get(at).length() < LONGEST; at++) {
      words.addAll(List.of(words.get(at) + "a", words.get(at) + "b"));
    }
    return words;
  }
}
