package dev.nerode.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.nerode.automata.Alphabet;
import dev.nerode.automata.Budget;
import dev.nerode.automata.Difference;
import dev.nerode.automata.Drawing;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.format.jvm.AnswerFiles;
import dev.nerode.grading.Reading;
import dev.nerode.regex.PlusSign;
import dev.nerode.regex.Regex;
import dev.nerode.regex.RegexParser;
import dev.nerode.regex.Thompson;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads answers for the tests, and says what language they have. */
final class Answers {
  private Answers() {}

  static Reading read(String text) {
    return AnswerFiles.read(text.getBytes(StandardCharsets.UTF_8), Expectation.NONE);
  }

  static Reading read(String text, String alphabet) {
    return AnswerFiles.read(text.getBytes(StandardCharsets.UTF_8), over(alphabet));
  }

  static Expectation over(String alphabet) {
    return new Expectation(Alphabet.of(alphabet), PlusSign.AUTO, false);
  }

  static Drawing drawing(String text) {
    return read(text).answer().drawn().orElseThrow();
  }

  static List<String> codes(Reading reading) {
    return reading.diagnostics().stream().map(Diagnostic::code).toList();
  }

  /** The first reason why the text is refused. */
  static Diagnostic fault(String text) {
    return catchThrowableOfType(InputException.class, () -> read(text).withoutGuess())
        .diagnostics()
        .get(0);
  }

  static void assertLanguage(Reading reading, String regex) {
    assertLanguage(reading, RegexParser.parse(regex));
  }

  static void assertLanguage(Reading reading, Regex regex) {
    Alphabet alphabet = regex.symbols().with(reading.answer().symbols());
    Budget budget = Budget.standard();
    assertThat(
            Difference.between(
                reading.answer().toNfa(alphabet).minimalDfa(budget),
                Thompson.of(regex, alphabet).nfa().minimalDfa(budget),
                1,
                budget))
        .isEqualTo(new Difference(List.of(), List.of(), false));
  }
}
