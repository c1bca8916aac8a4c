package dev.nerode.submission.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.submission.Fixtures;
import dev.nerode.submission.SubmittedFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileMatcherTest {
  private static final FileMatcher COURSE =
      Fixtures.matcher(
          "q1",
          "q10",
          "q11",
          "q07a",
          "q07b",
          "ends-a",
          "ends-ab",
          "nfa-ends-ab",
          "ends-ab-or-ba",
          "starts-01",
          "starts-1",
          "even-0",
          "even-0-even-1");

  @ParameterizedTest
  @CsvSource({
    "q1.jff, q1",
    "Q1.JFF, q1",
    "q1, q1",
    "q1.jff.txt, q1",
    "q01.jff, q1",
    "Question 1.jff, q1",
    "Questão 01.jff, q1",
    "q1 (1).jff, q1",
    "q1-1.jff, q1",
    "q1_0.jff, q1",
    "q10.jff, q10",
    "q100.jff, ''",
    "faq1.jff, ''",
    "MaraQ11.jff, q11",
    "Mara_L01_Q07_a.JFF, q07a",
    "Student01L01_q7b_.jff, q07b",
    "q07_alice.jff, ''",
    "q07.jff, ''",
    "q1_and_q10.jff, ''",
    "ends_a.jff, ends-a",
    "EndsAB.jff, ends-ab",
    "mara ends ab final.jff, ends-ab",
    "my-nfa-ends-ab.jff, nfa-ends-ab",
    "ENDS_AB_OR_BA (2).JFF, ends-ab-or-ba",
    "ends-abb.jff, ''",
    "starts_01.jff, starts-01",
    "starts_1.jff, starts-1",
    "even-0-2.jff, even-0",
    "even0even1.jff, even-0-even-1",
    "q1/answer.jff, q1",
    "q1/q10.jff, q10",
    "q1/README.md, ''",
    "q10.zip/automaton.jff, q10"
  })
  void findsTheExerciseInAName(String path, String exercise) {
    assertThat(exerciseOf(COURSE, path)).isEqualTo(exercise);
  }

  @ParameterizedTest
  @CsvSource({
    "q1*, Q1_final.jff, true",
    "q1*, q10.jff, false",
    "*1.jff, q11.jff, false",
    "*1.jff, mara1.jff, true",
    "first, First.JFF, true",
    "q?.jff, q7.jff, true",
    "q[1-3]*, q4.jff, false",
    "q[!1-3]*, q4.jff, true",
    "'{one,uno}.*', uno.txt, true",
    "part1/*, hw/part1/x.jff, true",
    "part1/*, part2/x.jff, false",
    "**/a.jff, a.jff, true",
    "a (1).jff, a (1).jff, true",
    "a[.jff, a[.jff, true",
    "*, anything.jff, true"
  })
  void followsPatterns(String glob, String path, boolean taken) {
    FileMatcher matcher =
        new FileMatcher(Map.of("parity", List.of(glob), "other", List.of()), List.of());
    assertThat(exerciseOf(matcher, path)).isEqualTo(taken ? "parity" : "");
  }

  @Test
  void theMoreSpecificPatternWinsAndATieIsNotGuessed() {
    FileMatcher matcher =
        new FileMatcher(
            Map.of("one", List.of("q1*", "x*"), "two", List.of("q1b*", "*y"), "rest", List.of("*")),
            List.of());
    assertThat(Stream.of("q1b_.jff", "q1c.jff", "xy.jff", "my_two.jff", "z.jff"))
        .map(path -> exerciseOf(matcher, path))
        .containsExactly("two", "one", "", "two", "rest");
  }

  @Test
  void anExactNameWinsAndLooseOnesRankAlike() {
    Matches matches = COURSE.match(files("q1 old.jff", "q1.jff", "q07_a.jff", "mara_q07a.jff"));
    assertThat(matches.candidates("q1")).map(SubmittedFile::name).containsExactly("q1.jff");
    assertThat(matches.outranked("q1")).map(SubmittedFile::name).containsExactly("q1 old.jff");
    assertThat(matches.candidates("q07a")).hasSize(2);
  }

  @Test
  void aPictureDoesNotDisplaceTheAutomaton() {
    Matches matches = COURSE.match(files("q1.png", "mara_q1.jff", "q10.pdf"));
    assertThat(matches.candidates("q1")).map(SubmittedFile::name).containsExactly("mara_q1.jff");
    assertThat(matches.candidates("q10")).hasSize(1);
  }

  @Test
  void anotherExerciseOfTheBankIsNoLooseName() {
    FileMatcher matcher =
        new FileMatcher(Map.of("ends-ab", List.of()), List.of("ends-ab", "ends-ab-or-ba"));
    assertThat(exerciseOf(matcher, "ends-ab-or-ba.jff")).isEmpty();
    assertThat(exerciseOf(matcher, "my-ends-ab.jff")).isEqualTo("ends-ab");
  }

  @Test
  void namelessWorkAnswersTheOnlyExercise() {
    assertThat(exerciseOf(Fixtures.matcher("q1"), "")).isEqualTo("q1");
    assertThat(exerciseOf(COURSE, "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "answer.jff, answer.jff",
    "answer.jff README.md, answer.jff",
    "answer.jff q1.png, answer.jff",
    "scan.pdf, scan.pdf",
    "answer.jff other.jff, ''",
    "README.md, ''",
    "even-0.jff, ''"
  })
  void aStudentsOnlyFileAnswersTheOnlyExercise(String paths, String graded) {
    FileMatcher matcher = new FileMatcher(Map.of("q1", List.of()), List.of("q1", "even-0"));

    assertThat(matcher.match(files(paths.split(" "))).candidates("q1"))
        .map(SubmittedFile::name)
        .isEqualTo(graded.isEmpty() ? List.of() : List.of(graded));
  }

  @ParameterizedTest
  @CsvSource({
    "3-1.jff, true, 3",
    "4-3.jff, true, 4",
    "3-1-2.jff, true, 3",
    "4-3.zip/mine.jff, true, 4",
    "4-3.jff, false, ''",
    "sheet-3.jff, true, 3",
    "parity-2.jff, true, odd",
    "parity (2).jff, false, odd",
    "parity-2.jff, false, ''",
    "hw-4-3.jff, true, 4",
    "q5-2.jff, true, q5-2",
    "ann_q5-2.jff, true, q5-2",
    "q5-2-1.jff, true, q5-2",
    "q5-1.jff, true, q5"
  })
  void looksThroughTheMarkOfASecondCopy(String name, boolean fromCanvas, String exercise) {
    Map<String, List<String>> globs = new HashMap<>(Map.of("odd", List.of("parity.jff")));
    Stream.of("3", "4", "q5", "q5-2").forEach(id -> globs.put(id, List.of()));
    SubmittedFile file = new SubmittedFile(name, name, () -> new byte[0], fromCanvas);

    Matches matches = new FileMatcher(globs, List.of()).match(List.of(file));

    assertThat(String.join(",", matches.candidates().keySet())).isEqualTo(exercise);
  }

  private static String exerciseOf(FileMatcher matcher, String path) {
    return String.join(",", matcher.match(files(path)).candidates().keySet());
  }

  private static List<SubmittedFile> files(String... paths) {
    return Stream.of(paths).map(path -> new SubmittedFile(path, path, () -> new byte[0])).toList();
  }
}
