package dev.nerode.kind.regular.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.text.English;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The cases of typed-answers.txt, each graded on an exercise that asks for xy* and on one that asks
 * for something else. A case's first line gives its name, both statuses, and words of a message.
 */
class TypedCasesTest {
  static Stream<Arguments> cases() throws IOException {
    try (InputStream in = TypedCasesTest.class.getResourceAsStream("/typed-answers.txt")) {
      return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== "))
          .skip(1)
          .map(text -> Arguments.of((Object[]) text.split("\n", 2)));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void isGradedOrLeftToAPerson(String heading, String text) {
    String[] fields = (heading + " | ").split(" \\| ", -1);
    Grade meant = grade(text, "xy*");
    Grade other = grade(text, "yyx");
    String messages = Samples.messages(meant) + " " + Samples.messages(other);
    assertThat(English.keyword(meant.status()) + " " + English.keyword(other.status()))
        .as("%s: %s", fields[0], messages)
        .isEqualTo(fields[1]);
    assertThat(messages).as(fields[0]).contains(fields[2]);
  }

  private static Grade grade(String text, String reference) {
    Exercise exercise =
        Samples.exercise("answer: any, alphabet: [x, y], language: {regex: '" + reference + "'}");
    try {
      return Grader.grade(
          exercise, Kinds.read(text.getBytes(StandardCharsets.UTF_8), Expectation.of(exercise)));
    } catch (InputException refused) {
      return Grade.refused(refused.diagnostics());
    }
  }
}
