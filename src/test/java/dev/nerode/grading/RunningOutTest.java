package dev.nerode.grading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.text.Alphabet;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Once an answer is known to be wrong, no lack of steps sends it to a person. */
class RunningOutTest {
  private static final String TWELFTH_FROM_END =
      "answer: regex, alphabet: [a, b], language: {position: {from-end: 12, is: a}}";

  /** A part of that language, so that only the whole product shows there is no word too many. */
  private static final String PART = "(a|b)*a(a|b){11}";

  private static List<String> words(List<Evidence> counterexamples) {
    return counterexamples.stream().map(Evidence::word).toList();
  }

  @Test
  void aHugeProductIsNotNeededForTheFirstWords() {
    Grade grade = Samples.grade(Samples.exercise(TWELFTH_FROM_END), "(b{12})|((a|b){251})*");
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(words(grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED)))
        .startsWith("", "b".repeat(12));
    assertThat(words(grade.evidence(Evidence.Fault.WRONGLY_REJECTED)))
        .hasSize(3)
        .startsWith("a".repeat(12));
    assertThat(grade.credit().explanation()).contains("ran out of steps").doesNotContain("too far");
  }

  @Test
  void theWordsFoundBeforeTheStepsRanOutAreShown() {
    Grade grade = Samples.grade(Samples.exercise(TWELFTH_FROM_END), "((a|b){997})*a{12}");
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED)).isEmpty();
    assertThat(grade.evidence(Evidence.Fault.WRONGLY_REJECTED)).hasSize(3);
    assertThat(Samples.messages(grade)).singleElement().asString().contains("explanation-limit");
  }

  @Test
  void compareStillTellsThemApart(@TempDir Path folder) {
    Cli.Outcome outcome =
        new Cli(folder).run("compare", "regex:((a|b){997})*a{12}", "regex:" + PART);
    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.out()).contains("Not equivalent", "aaaaaaaaaaab");
    assertThat(outcome.err()).contains("too large to compare in full");
  }

  @Test
  void anotherReadingThatIsTooLargeMayBeRightAndGoesToAPerson() {
    Exercise exercise = Samples.exercise("answer: regex, alphabet: ab, language: {length: 2}");
    Grade grade = Samples.grade(exercise, "∅a+(a|b)*a(a|b){30}");
    assertThat(grade.status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(grade.evidence(Evidence.Fault.WRONGLY_REJECTED)).isNotEmpty();
  }

  @Test
  void aWorkedTaskFallsBackOnTheLanguage() {
    Alphabet ab = Alphabet.of("ab");
    String huge = "(a|b)*a(a|b){30}";
    FiniteAutomaton plain = Samples.drawing(3, "1", "0a1");
    Drawing.Arrow unreachable = new Drawing.Arrow(2, huge, 2);
    FiniteAutomaton drawing =
        new FiniteAutomaton(
            ab,
            plain.states(),
            List.of(plain.arrows().get(0), unreachable),
            Map.of(huge, Thompson.of(RegexParser.parse(huge), ab).nfa()));
    for (String seal : List.of("", ", sealed: {version: 1}")) {
      Exercise exercise =
          Samples.exercise("task: to-automaton, alphabet: ab, given: {regex: ab}" + seal);
      Grade grade = Samples.grade(exercise, drawing);
      assertThat(grade.status()).isEqualTo(Status.INCORRECT);
      assertThat(words(grade.evidence(Evidence.Fault.WRONGLY_REJECTED))).containsExactly("ab");
      assertThat(Samples.messages(grade))
          .anyMatch(message -> message.contains("only its language"));
    }
  }
}
