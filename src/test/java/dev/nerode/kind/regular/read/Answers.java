package dev.nerode.kind.regular.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Reading;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Difference;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.text.Alphabet;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Reads answers for the tests, and says what language they have. */
public final class Answers {
  private Answers() {}

  public static Reading read(String text) {
    return Kinds.read(text.getBytes(StandardCharsets.UTF_8), Expectation.NONE);
  }

  public static Reading read(String text, String alphabet) {
    return Kinds.read(text.getBytes(StandardCharsets.UTF_8), over(alphabet));
  }

  public static Expectation over(String alphabet) {
    return Expectation.over(Alphabet.of(alphabet));
  }

  public static FiniteAutomaton drawing(String text) {
    return RegularAnswer.of(read(text).answer()).drawn().orElseThrow();
  }

  public static List<String> codes(Reading reading) {
    return reading.diagnostics().stream().map(Diagnostic::code).toList();
  }

  /** The first reason why the text is refused. */
  public static Diagnostic fault(String text) {
    return catchThrowableOfType(
            InputException.class,
            () ->
                Kinds.read(
                        text.getBytes(StandardCharsets.UTF_8),
                        new Expectation(Regular.ANY, null, Map.of()))
                    .withoutGuess())
        .diagnostics()
        .get(0);
  }

  public static void assertLanguage(Reading reading, String regex) {
    assertLanguage(reading, RegexParser.parse(regex));
  }

  public static void assertLanguage(Reading reading, Regex regex) {
    Alphabet alphabet = regex.symbols().with(reading.answer().symbols());
    Budget budget = Budget.standard();
    assertThat(
            Difference.between(
                RegularAnswer.of(reading.answer()).toNfa(alphabet).minimalDfa(budget),
                Thompson.of(regex, alphabet).nfa().minimalDfa(budget),
                1,
                budget))
        .isEqualTo(new Difference(List.of(), List.of(), false));
  }
}
