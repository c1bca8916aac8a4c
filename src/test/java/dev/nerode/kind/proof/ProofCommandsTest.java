package dev.nerode.kind.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.cli.Cli;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.publish.Pack;
import dev.nerode.syntax.tree.JsonReader;
import dev.nerode.text.English;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bank's faults, sealed packs and the reports, on sets and proofs. */
class ProofCommandsTest {
  @TempDir private Path folder;

  private String printed(String keys, String command) {
    Cli.Outcome outcome =
        new Cli(folder)
            .file("own.yaml", "bank: {exercises: [{id: q, alphabet: [a, b], " + keys + "}]}")
            .run((command + " --config own.yaml").split(" "));
    return (outcome.err() + outcome.out()).replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          answer: grammar, language: {set: '{a^n b^n}'}, solution: S -> aSb | ε @ 0 warnings
          answer: grammar, language: {set: '{a^n b^n}'}, solution: S -> aSb | ab @ It goes wrong on `ε`
          answer: grammar, language: {set: '{a^n b^n}'} @ There is no model answer
          answer: grammar, language: {not: {set: '{a^n b^n}'}}, accepts: [ab] @ it is not in the language
          answer: grammar, language: {set: '{a^n | n < 0}'} @ This set has no word
          answer: grammar, language: {set: '{a^n | n = k}'} @ own.yaml, line 1: `k` does not occur left
          answer: grammar, language: {set: {a^n b^n}} @ needs a set in quotes
          answer: dfa, language: {set: '{a^n}'} @ Only a regular language can stand here
          answer: dfa, language: {length: 0}, solution: a* @ does not earn full points
          task: example-words, given: {set: '{w w}'} @ 0 warnings
          task: separating-suffix, given: {set: '{a^n b^n}'}, words: [a, aa] @ 0 warnings
          task: separating-suffix, given: {set: '{a^n b^n}'}, words: [b, ba] @ No suffix was found
          task: pumping, language: {contains: ab} @ This language is regular
          task: pumping, language: {set: '{w w}'} @ Give a proof as its 'solution'
          task: pumping, language: {set: '{w w}'}, solution: 's = a^2p, i = 2' @ The opponent picks
          task: pumping, language: {set: '{w w}'}, solution: 's = (a^p b)^2, i = 2', rules: {bounded-proofs: review} @ 0 warnings
          task: lower-bound, language: {contains: ab}, states: 4 @ has only 3 states
          task: lower-bound, language: {set: '{w w}'} @ Only a regular language can stand here
          """)
  void verifySays(String keys, String part) {
    assertThat(printed(keys, "bank verify")).contains(part);
  }

  @Test
  void showEchoesEachSetAndPutsTheirCombinationIntoThePrompt() {
    assertThat(
            printed(
                "answer: pda, language: {not: {set: '{a^nb^2n}'}, starts-with: a}", "bank show q"))
        .contains(
            "strings that are not in `{ a^n b^(2n) }` and start with `a`.",
            "Its first words: `ε`, `abb`, `aabbbb`");
  }

  @Test
  void aGrammarIsHeldAgainstASetButNeverProved() {
    Exercise exercise =
        Samples.exercise(
            "answer: grammar, alphabet: [a, b, c], language: {set: '{ w | #a(w) = #b(w) }'}");
    Grade wrong = Samples.grade(exercise, "S -> aSbS | bSaS | cS | c");

    assertThat(Samples.grade(exercise, "S -> aSbS | bSaS | cS | ε").checked())
        .isInstanceOfSatisfying(
            Certainty.Tested.class, tested -> assertThat(tested.upTo()).isGreaterThan(8));
    assertThat(wrong.evidence().get(0).word()).isEmpty();
    assertThat(wrong.credit().edits()).isEqualTo(1);
  }

  @Test
  void aSealedPackGivesTheSameVerdictsAndHoldsNoModelProof() {
    StringBuilder config = new StringBuilder("bank:\n  exercises:\n");
    ProofCasesTest.EXERCISES.forEach(
        (id, keys) ->
            config.append("    - {id: " + id + ", " + keys + ", solution: 's = a^(7p)'}\n"));
    new Cli(folder).file("own.yaml", config.toString());
    String json = Pack.of(Courses.load(folder.resolve("own.yaml"), "own.yaml"), true).json();
    Course sealed = Course.ofPack(JsonReader.read(json));

    assertThat(json).doesNotContain("solution", "7p");
    assertThat(ProofCasesTest.cases())
        .allSatisfy(
            it -> {
              String[] heading = ((String) it.get()[0]).split(" \\| ");
              Grade grade =
                  Samples.grade(sealed.entry(heading[1]).exercise(), (String) it.get()[1]);
              assertThat(English.keyword(grade.status())).as(heading[0]).isEqualTo(heading[2]);
              assertThat(grade.score()).isIn(0, 1000);
              assertThat(grade.hints()).noneMatch(hint -> hint.level().includes(HintLevel.WHERE));
            });
  }

  @Test
  void theReportGroupsProofsUnderTheirFinding() {
    Cli cli =
        new Cli(folder)
            .file("class/one/q.txt", "s = a^p b^p\ni = 1")
            .file("class/two/q.txt", "s = aⁿbⁿ, i = 1")
            .file("class/three/q.txt", "s = a^p b^p\ni = 0");

    printed("task: pumping, language: {set: '{a^n b^n}'}", "grade class");

    assertThat(cli.read("grades/index.html"))
        .contains("The word s is a good choice, but i does not beat every split<", "2 students");
    assertThat(cli.read("grades/results.json").replaceAll("\\s+", ""))
        .contains("\"checked\":{\"proved\":false,\"upTo\":24}", "\"method\":\"proof\"");
  }
}
