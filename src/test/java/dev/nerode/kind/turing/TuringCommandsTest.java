package dev.nerode.kind.turing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.cli.Cli;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.ModelCheck;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.publish.Pack;
import dev.nerode.syntax.tree.JsonReader;
import dev.nerode.text.English;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, the bank's faults and sealed packs, on Turing machines. */
class TuringCommandsTest {
  @TempDir private Path folder;
  private Cli cli;

  @BeforeEach
  void writeMachines() {
    cli = new Cli(folder);
    Map.of(
            "blocks", "the textbook machine",
            "two", "two tapes",
            "slip", "only the empty word forgotten",
            "loop", "it may loop on other words",
            "sweep", "it sweeps for ever",
            "flip", "the outputs are right",
            "stays", "the head is not moved back",
            "zeros", "a wrong symbol")
        .forEach((file, name) -> cli.file(file + ".txt", TuringCasesTest.text(name)));
  }

  private String printed(String command) {
    Cli.Outcome outcome = cli.run(command.split(" "));
    return outcome.err() + outcome.out();
  }

  private String verified(String keys) {
    cli.file("own.yaml", "bank: {exercises: [{id: q, " + keys + "}]}");
    return printed("bank verify --config own.yaml").replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "info blocks.txt --format json | \"kind\": \"turing\"",
        "info two.txt | 2, two-way",
        "run blocks.txt ab | X q1 b",
        "run flip.txt 011 --format json | \"output\": \"100\"",
        "run loop.txt b --format json | \"accepted\": false, \"ending\": \"repeats\"",
        "run sweep.txt b --format json | \"accepted\": null",
        "run blocks.txt xyz | has no transition on x",
        "compare blocks.txt loop.txt | agree on all words up to length 13",
        "compare blocks.txt two.txt --alphabet ab | No difference found",
        "compare blocks.txt slip.txt | Only blocks.txt accepts: ε",
        "compare flip.txt zeros.txt | For 0, flip.txt writes 1 and zeros.txt writes 0.",
        "compare blocks.txt regex:ab | not a Turing machine",
        "convert blocks.txt --to dfa | cannot become 'dfa'",
        "convert blocks.txt -o blocks.svg | Wrote the Turing machine of 5 states"
      })
  void aCommandSays(String command, String part) {
    assertThat(printed(command).replaceAll("\\s+", "")).contains(part.replace(" ", ""));
  }

  @Test
  void aMachineThatGuessesCanBeCompared() {
    cli.file("guess.txt", "start: p\naccept: q\np, a -> p, a, R\np, b -> p, b, R\np, a -> q, a, R");

    assertThat(printed("compare guess.txt guess.txt")).contains("No difference found");
  }

  @Test
  void theBuiltInExercisesServeACourseWithAOneWayTape() {
    cli.file("own.yaml", "rules: {tape: one-way}");

    assertThat(Courses.load(folder.resolve("own.yaml"), "own.yaml").bank())
        .filteredOn(entry -> entry.exercise().kind() == TuringMachines.TURING)
        .hasSizeGreaterThan(10)
        .allSatisfy(entry -> assertThat(ModelCheck.of(entry.exercise())).isEmpty());
  }

  @Test
  void theSignForABlankIsStillASpaceInAFiniteAutomaton() {
    Exercise exercise =
        Samples.exercise("answer: nfa, alphabet: [a, ' '], language: {words: [' ']}");
    String picture =
        "\\n"
            + "ode[state,initial] (p) {p}; \\n"
            + "ode[state,accepting] (q) {q};\n"
            + "\\path[->] (p) edge node {\\textvisiblespace} (q);";

    assertThat(Samples.grade(exercise, picture).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void aSealHidesWhichLengthsHaveEqualResults() {
    Exercise exercise = Samples.exercise(TuringCasesTest.EXERCISES.get("even"));

    assertThat(
            (List<?>)
                exercise
                    .task()
                    .reference()
                    .orElseThrow()
                    .sealed(exercise, "salt", false)
                    .get("lengths"))
        .hasSizeGreaterThan(10)
        .doesNotHaveDuplicates();
  }

  @Test
  void aConvertedMachineDoesTheSame() {
    printed("convert two.txt -o two.jff");
    assertThat(cli.run("compare", "two.txt", "two.jff").exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "alphabet: ab, language: {regex: ab} | There is no model answer",
        "alphabet: ab, language: {regex: ab}, solution: {file: blocks.txt} | does not earn full"
            + " points",
        "alphabet: ab | has no 'language'",
        "alphabet: ab, language: {regex: ab}, tapes: 0 | 'tapes' must be from 1 to 5",
        "alphabet: ab, language: {regex: ab}, decides: true, accept-by: halting | cannot halt on"
            + " every word",
        "alphabet: ab, language: {regex: ab}, accept-by: empty-stack | 'accept-by' must be",
        "alphabet: [0, 1], computes: {file: stays.txt} | Say which is the output",
        "alphabet: [0, 1], computes: {file: stays.txt}, output: tape | 0 warnings",
        "alphabet: ab, computes: {file: blocks.txt}, output: tape, language: {regex: a*b*} | has no"
            + " output for `a`",
        "alphabet: ab, computes: {file: blocks.txt}, output: tape | 0 warnings"
      })
  void verifySays(String keys, String part) {
    assertThat(verified("answer: turing, " + keys)).contains(part);
  }

  @Test
  void noMachineIsRightWhereNoMemberWasTried() {
    Exercise exercise = Samples.exercise("answer: turing, alphabet: ab, language: {length: 150}");
    assertThat(
            Samples.grade(exercise, "start: p\naccept: q\np, a -> p, a, R\nq, a -> q, a, R")
                .status())
        .isEqualTo(Status.NEEDS_REVIEW);
  }

  @ParameterizedTest
  @CsvSource({"where, true", "verdict, false"})
  void aSealedPackGivesTheSameVerdictsAndHoldsNoMachine(String level, boolean withWords) {
    StringBuilder config =
        new StringBuilder("feedback: {check: " + level + "}\nbank:\n  exercises:\n");
    TuringCasesTest.EXERCISES.forEach(
        (id, keys) ->
            config.append(
                "    - {id: "
                    + id
                    + ", "
                    + keys
                    + (id.equals("anbn") ? ", solution: {file: blocks.txt}" : "")
                    + "}\n"));
    cli.file("own.yaml", config.toString());
    Course course = Courses.load(folder.resolve("own.yaml"), "own.yaml");
    String json = Pack.of(course, true).json();
    Course sealed = Course.ofPack(JsonReader.read(json));

    assertThat(json).doesNotContain("solution", "computes", "mistakes", "aSb");
    assertThat(json.contains("=1")).isEqualTo(withWords);
    TuringCasesTest.cases()
        .filter(it -> !((String) it.get()[0]).contains("sweeps"))
        .forEach(
            it -> {
              String[] heading = ((String) it.get()[0]).split(" \\| ");
              Grade grade =
                  Samples.grade(sealed.entry(heading[1]).exercise(), (String) it.get()[1]);
              assertThat(English.keyword(grade.status())).as(heading[0]).isEqualTo(heading[2]);
              assertThat(grade.score())
                  .as(heading[0])
                  .isEqualTo(grade.status() == Status.CORRECT ? 1000 : 0);
            });
  }

  @Test
  void theResultsAndTheReportShowTheRun() {
    cli.file(
            "own.yaml",
            "bank: {exercises: [{id: q, "
                + TuringCasesTest.EXERCISES.get("decide")
                + "}, {id: r, "
                + TuringCasesTest.EXERCISES.get("flip")
                + "}]}")
        .file("class/sample/q.txt", cli.read("loop.txt"))
        .file("class/sample/r.txt", cli.read("zeros.txt"));
    printed("grade class --config own.yaml");
    assertThat(cli.read("grades/results.json").replaceAll("\\s+", ""))
        .contains(
            "\"neverStops\":[\"b\",",
            "\"wrongOutputs\":[{\"input\":\"0\",\"expected\":\"1\",\"actual\":\"0\"}");
    assertThat(cli.read("grades/index.html")).contains("never stops: from step 1");
  }
}
