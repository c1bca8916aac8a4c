package dev.nerode.kind.regular.regex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.automata.Words;
import dev.nerode.kind.regular.regex.Regex.Kind;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RegexTest {
  private static final Regex A = Regex.symbol("a", Alphabet.EMPTY);
  private static final Regex B = Regex.symbol("b", Alphabet.EMPTY);
  private static final Regex A_OR_B = Regex.union(List.of(A, B));
  private static final Map<Kind, String> SUFFIXES =
      Map.of(Kind.STAR, "*", Kind.PLUS, "+", Kind.OPTIONAL, "?");

  /** An expression, and the same in the syntax of java.util.regex. */
  private record Sample(Regex regex, String pattern) {}

  @Test
  void printsNoMoreBracketsThanItNeeds() {
    assertThat(Regex.concat(List.of(A_OR_B.under(Kind.STAR), Regex.word("ab", Alphabet.EMPTY))))
        .hasToString("(a|b)*ab");
    assertThat(Regex.union(List.of(Regex.word("ab", Alphabet.EMPTY), A_OR_B)))
        .hasToString("ab|a|b");
    assertThat(Regex.word("ab", Alphabet.EMPTY).under(Kind.PLUS).under(Kind.OPTIONAL))
        .hasToString("(ab)⁺?");
    assertThat(Regex.word("*(", Alphabet.EMPTY)).hasToString("\\*\\(");
  }

  @Test
  void noPartsGiveTheNeutralElements() {
    assertThat(Regex.word("", Alphabet.EMPTY)).isEqualTo(Regex.EMPTY_WORD).hasToString("ε");
    assertThat(Regex.union(List.of())).isEqualTo(Regex.EMPTY_SET).hasToString("∅");
  }

  @Test
  void takesItselfApart() {
    Regex starred = A_OR_B.under(Kind.STAR);
    Regex regex = Regex.concat(List.of(B, starred));
    assertThat(regex.kind()).isEqualTo(Kind.CONCAT);
    assertThat(regex.operands()).containsExactly(B, starred);
    assertThat(starred.operands()).containsExactly(A_OR_B);
    assertThat(A.operands()).isEmpty();
    assertThat(regex.replacing(3, Regex.word("cd", Alphabet.EMPTY))).hasToString("b(cd)*");
    assertThat(regex.symbols()).isEqualTo(RandomAutomata.AB);
  }

  @Test
  void aSymbolOutsideTheAlphabetMatchesNothing() {
    assertThat(Words.first(language(Regex.union(List.of(A, Regex.word("bc", Alphabet.EMPTY)))), 3))
        .containsExactly("a");
  }

  @Test
  void aConcatenationRunsFromItsFirstOperandToItsLast() {
    Thompson thompson = Thompson.of(Regex.word("ab", Alphabet.EMPTY), RandomAutomata.AB);
    assertThat(thompson.nfa().size()).isEqualTo(4);
    assertThat(thompson.entry(2)).isEqualTo(thompson.entry(0));
    assertThat(thompson.exit(2)).isEqualTo(thompson.exit(1));
  }

  @Test
  void aDeepTreeNeedsNoStack() {
    String word = "ab".repeat(25_000);
    Regex regex = Regex.word(word, Alphabet.EMPTY);
    assertThat(regex).hasToString(word);
    assertThat(Words.first(language(regex), 2)).containsExactly(word);
  }

  @Property(seed = "1")
  void thompsonsAutomatonAcceptsWhatTheJdkMatches(@ForAll Random random) {
    Sample sample = sample(random, 4);
    Predicate<String> matches = Pattern.compile(sample.pattern()).asMatchPredicate();
    Dfa dfa = language(sample.regex());
    assertThat(RandomAutomata.allWords(RandomAutomata.AB, 5))
        .as(sample.pattern())
        .allMatch(word -> dfa.accepts(word) == matches.test(word));
  }

  @Property(seed = "2")
  void thePrintedFormReadsBackUnderEverySetting(@ForAll Random random, @ForAll PlusSign plus) {
    Regex regex = sample(random, 5).regex();
    assertThat(language(RegexParser.parse(regex.toString(), plus, null).regex()))
        .as(regex.toString())
        .isEqualTo(language(regex));
  }

  private static Dfa language(Regex regex) {
    return Thompson.of(regex, RandomAutomata.AB).nfa().minimalDfa(Budget.standard());
  }

  private static Sample sample(Random random, int depth) {
    if (depth == 0) {
      return switch (random.nextInt(10)) {
        case 0 -> new Sample(Regex.EMPTY_WORD, "");
        case 1 -> new Sample(Regex.EMPTY_SET, "(?!)");
        default -> random.nextBoolean() ? new Sample(A, "a") : new Sample(B, "b");
      };
    }
    Sample left = sample(random, depth - 1);
    Sample right = sample(random, random.nextInt(depth));
    List<Regex> both = List.of(left.regex(), right.regex());
    Kind unary = List.of(Kind.STAR, Kind.PLUS, Kind.OPTIONAL).get(random.nextInt(3));
    return switch (random.nextInt(3)) {
      case 0 -> new Sample(Regex.concat(both), left.pattern() + right.pattern());
      case 1 -> new Sample(Regex.union(both), "(" + left.pattern() + "|" + right.pattern() + ")");
      default ->
          new Sample(left.regex().under(unary), "(" + left.pattern() + ")" + SUFFIXES.get(unary));
    };
  }
}
