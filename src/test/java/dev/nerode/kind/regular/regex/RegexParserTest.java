package dev.nerode.kind.regular.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexParserTest {
  private static RegexParser.Parsed parse(String text, PlusSign plus) {
    return RegexParser.parse(text, plus, Alphabet.of("ab01"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          a|b0*                     @ a|b0*
          (a ∪ b)∗ · 0              @ (a|b)*0
          a U b or 0                @ a|b|0
          (λ|ε|!|e|eps|\\epsilon)a  @ (ε|ε|ε|ε|ε|ε)a
          ∅|{}|\\emptyset           @ ∅|∅|∅
          a?[b0][0-1][^ab0]         @ a?(b|0)(0|1)1
          a{2}b{1,2}0{2,}           @ aabb?000*
          a^2 b^{*} 0^+ 1³          @ aab*0⁺111
          {a,b}*Σ                   @ (a|b)*(a|b|0|1)
          ^(?:a|b)\\d$              @ (a|b)(0|1)
          $\\left(a\\mid\\texttt{0}\\right)^\\ast\\{0,1\\}$ @ (a|0)*(0|1)
          \\(a\\*                   @ \\(a\\*
          """)
  void readsTheUsualSpellings(String typed, String meaning) {
    assertThat(parse(typed, PlusSign.AUTO).regex()).hasToString(meaning);
  }

  @ParameterizedTest
  @CsvSource({
    "a+b, AUTO, a|b, a⁺b",
    "a+b|0, AUTO, a⁺b|0, a|b|0",
    "(a+)b+0, AUTO, a⁺b⁺0,",
    "a+b, REPEAT, a⁺b,",
    "a+b|0, UNION, a|b|0,"
  })
  void plusIsSettledByTheTextOrTheCourse(
      String typed, PlusSign plus, String meaning, @Nullable String other) {
    RegexParser.Parsed parsed = parse(typed, plus);
    assertThat(parsed.regex()).hasToString(meaning);
    assertThat(Objects.toString(parsed.otherReading(), null)).isEqualTo(other);
  }

  @Test
  void aSignInTheAlphabetIsASymbol() {
    assertThat(RegexParser.parse("!λ.eps", PlusSign.AUTO, Alphabet.of("!λ.eps")).regex())
        .isEqualTo(Regex.word("!λ.eps", Alphabet.EMPTY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          ''       @ 1 @ is empty
          a(b|0    @ 2 @ never closed
          ab)      @ 3 @ closes nothing
          (a||b)   @ 4 @ missing before
          ab|      @ 3 @ missing after
          *a       @ 1 @ missing before
          a{3,2}   @ 2 @ wrong way round
          [a|b]    @ 1 @ round brackets
          [1-0]    @ 1 @ backwards
          a.b      @ 2 @ A dot can mean
          0^21     @ 2 @ in braces
          a\\w     @ 2 @ not known
          """)
  void marksTheFault(String typed, int column, String message) {
    Diagnostic fault =
        catchThrowableOfType(InputException.class, () -> parse(typed, PlusSign.AUTO))
            .diagnostics()
            .get(0);
    assertThat(fault.message()).contains(message);
    assertThat(fault.place().column()).isEqualTo(column);
  }

  @Property(seed = "5", tries = 300)
  void acceptsWhatTheJdkMatches(@ForAll long seed) {
    String text = random(new Random(seed), 4);
    Nfa nfa = Thompson.of(parse(text, PlusSign.REPEAT).regex(), RandomAutomata.AB).nfa();
    Pattern pattern = Pattern.compile(text);
    assertThat(RandomAutomata.allWords(RandomAutomata.AB, 5))
        .as(text)
        .allMatch(word -> nfa.accepts(word) == pattern.matcher(word).matches());
  }

  private static String random(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 -> List.of("a", "b", "[ab]").get(random.nextInt(3));
      case 1 ->
          "("
              + random(random, depth - 1)
              + ")"
              + List.of("*", "+", "?", "{2}", "{0,2}", "{1,}").get(random.nextInt(6));
      case 2 -> random(random, depth - 1) + "|" + random(random, depth - 1);
      default -> random(random, depth - 1) + random(random, depth - 1);
    };
  }
}
