package dev.nerode.kind.transducer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.bank.jvm.Courses;
import dev.nerode.budget.Budget;
import dev.nerode.cli.Cli;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.ModelCheck;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Reference;
import dev.nerode.grading.Samples;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Trace;
import dev.nerode.kind.Machine;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores, hints, settings and tasks, on machines with known answers. */
class TransducerGradingTest {
  private static final String REMAINDERS =
      "{automaton: {start: a, outputs: {a: 0, b: 1, c: 2}, transitions: {a: {0: a, 1: b}, b: {0: c,"
          + " 1: a}, c: {0: b, 1: c}}}}";
  private static final String DETECTOR =
      "answer: mealy, alphabet: [0, 1], computes: {automaton: {start: a, transitions: {a: {0: a/n,"
          + " 1: b/n}, b: {0: c/n, 1: b/n}, c: {0: a/n, 1: b/y}}}}";

  @TempDir private Path folder;

  private static Grade grade(String keys, String rows) {
    return Samples.grade(Samples.exercise(keys), rows.replace(';', '\n'));
  }

  private static Grade builtIn(String id, String rows) {
    return Samples.grade(Courses.builtIn().entry(id).exercise(), rows.replace(';', '\n'));
  }

  @Test
  void oneWrongArrowIsShownExplainedAndMended() {
    Grade grade = grade(DETECTOR, "δ 0 1;->a a/n b/n;b c/n b/n;c a/n a/y");
    assertThat(grade.evidence().get(0))
        .isEqualTo(
            new Evidence(
                Evidence.Fault.WRONG_OUTPUT,
                "10101",
                "nnyny",
                "nnynn",
                "a -1/n→ b -0/n→ c -1/y→ a -0/n→ a -1/n→ b",
                List.of()));
    assertThat(grade.credit().explanation()).contains("1 − 1/3 = 67%");
    assertThat(grade.score()).isEqualTo(670);
    assertThat(Samples.hints(grade, HintLevel.WHERE))
        .containsExactly("One change is enough. Look at the transition from c on `1`.");
    assertThat(Samples.hints(grade, HintLevel.REPAIR))
        .containsExactly("One change is enough: let the transition from c on `1` go to b.");
  }

  @Test
  void aMissingTransitionLeavesAWordWithNoOutput() {
    Grade grade = grade(DETECTOR, "δ 0 1;->a a/n b/n;b c/n -;c a/n b/y");
    assertThat(grade.evidence().get(0))
        .isEqualTo(
            new Evidence(
                Evidence.Fault.WRONG_OUTPUT,
                "11",
                "nn",
                null,
                "a -1/n→ b, which has no transition on 1",
                List.of()));
    assertThat(Samples.hints(grade, HintLevel.REPAIR).get(0))
        .endsWith("add a transition from b on `1` to b writing `n`.");
  }

  @Test
  void aMissingStateIsAddedAndNoEffortEarnsNothing() {
    Grade small = grade(DETECTOR, "δ 0 1;->a a/n b/n;b a/n b/n");
    assertThat(Samples.hints(small, HintLevel.REPAIR).get(0))
        .contains(
            "Two changes",
            "add a state q2 that goes on `0` to a writing `n` and on `1` to b writing `y`");
    Grade lazy = grade(DETECTOR, "δ 0 1;->a a/n a/n");
    assertThat(lazy.score()).isZero();
    assertThat(lazy.hints()).isEmpty();
  }

  @Test
  void otherNamesForTheOutputsAreAMisreading() {
    Grade grade = grade(DETECTOR, "δ 0 1;->a a/0 b/0;b c/0 b/0;c a/0 b/1");
    assertThat(grade.score()).isEqualTo(800);
    assertThat(Samples.hints(grade, HintLevel.WHERE).get(0))
        .contains("`0` in place of `n` and `1` in place of `y`");
    assertThat(
            grade(
                    DETECTOR + ", credit: {methods: [repair]}",
                    "δ 0 1;->a a/0 b/0;b c/0 b/0;c a/0 b/1")
                .score())
        .isZero();
  }

  @Test
  void theFirstOutputCountsUnlessTheCourseOmitsIt() {
    String keys = "answer: moore, alphabet: [0, 1], computes: " + REMAINDERS;
    String ownStart = "δ 0 1 output;->s a b ε;a a b 0;b c a 1;c b c 2";
    assertThat(grade(keys, ownStart).evidence().get(0))
        .extracting(Evidence::word, Evidence::expected, Evidence::actual)
        .containsExactly("", "0", "");
    assertThat(grade(keys + ", rules: {moore-first-output: omitted}", ownStart).status())
        .isEqualTo(Status.CORRECT);
  }

  @Test
  void theOtherStyleAndSpareStatesBreakRules() {
    Grade mealy =
        grade(
            "answer: moore, alphabet: [0, 1], computes: " + REMAINDERS,
            "δ 0 1;->a a/0 b/1;b c/2 a/0;c b/1 c/2");
    assertThat(mealy.score()).isEqualTo(250);
    assertThat(mealy.mistake()).startsWith("mealy:").endsWith("+mealy");
    String spare = "δ 0 1;->a d/n b/n;b c/n b/n;c a/n b/y;d a/n b/n";
    assertThat(grade(DETECTOR, spare).status()).isEqualTo(Status.CORRECT);
    assertThat(grade(DETECTOR + ", max-states: 3", spare).mistake()).endsWith("+too-many-states");
    Grade large = grade(DETECTOR + ", minimal: true", spare);
    assertThat(large.score()).isEqualTo(500);
    assertThat(Samples.hints(large, HintLevel.WHERE))
        .containsExactly("3 states would do: a and d could merge.");
  }

  @Test
  void namedSymbolsAndTheirOutputsArePartedBySpaces() {
    Grade grade =
        builtIn("moore-ticket-gate", "δ coin push output;->a b a shut;b c a shut;c c a open");
    assertThat(grade.evidence().get(0))
        .extracting(Evidence::word, Evidence::expected, Evidence::actual)
        .containsExactly("coin push coin", "shut shut shut open", "shut shut shut shut");
  }

  @ParameterizedTest
  @ValueSource(strings = {"minimise-mealy", "mealy-to-moore", "moore-to-mealy"})
  void handingBackTheGivenEarnsNothing(String id) {
    Exercise exercise = Courses.builtIn().entry(id).exercise();
    Grade grade =
        Grader.grade(exercise, new Reading(exercise.task().given().get(0), "given", List.of()));
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(grade.score()).isZero();
    assertThat(ModelCheck.of(exercise)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "answer: mealy, computes: {automaton: {start: a, transitions: {a: {0: a/x}}}} # no"
            + " transition leaves a on `1`",
        "answer: mealy, computes: {automaton: {start: a, transitions: {a: {0: a/x, 1: a/x, 2:"
            + " a/x}}}} # This machine reads `2`",
        "answer: moore, computes: {automaton: {start: a, transitions: {a: {0: a/x, 1: a/x}}}} #"
            + " moore-first-output",
        "answer: mealy, language: {length: 1} # held against 'computes'. Remove 'language'",
        "answer: dfa, language: {length: 1}, computes: " + REMAINDERS + " # Remove 'computes'",
        "answer: moore, accepts: [0], computes: " + REMAINDERS + " # 'accepts' does not apply",
        "task: minimise, answer: moore, given: " + REMAINDERS + " # is minimal already",
        "task: to-moore, given: " + REMAINDERS + " # is a Moore machine already"
      })
  void aBankIsRefusedWithTheCause(String keys, String message) {
    assertThatThrownBy(() -> Samples.exercise("alphabet: [0, 1], " + keys))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.diagnostics()).anyMatch(fault -> fault.message().contains(message)));
  }

  @Test
  void aSealedPackGivesTheVerdictAndNoSolution() {
    Cli cli =
        new Cli(folder)
            .file("ref.txt", "δ 0 1 output\n->even even odd E\nodd odd even O\n")
            .file(
                "course.yaml",
                "bank: {exercises: [{id: q, answer: moore, alphabet: [0, 1], computes: {file:"
                    + " ref.txt}}]}")
            .file("wrong/q.txt", "δ 0 1 output\n->a a b E\nb b b O\n")
            .file("right/q.txt", "δ 0 1 output\n->a a b E\nb b a O\n");
    assertThat(cli.run("bank", "verify", "--config", "course.yaml").err())
        .contains("cannot be put into English");
    cli.run("publish", "--sealed", "--config", "course.yaml", "--out", "site");
    assertThat(cli.read("site/grading-config.yaml")).doesNotContain("computes", "odd");
    assertThat(cli.run("check", "right/q.txt", "--config", "site/grading-config.yaml").exitCode())
        .isZero();
    assertThat(
            cli.run(
                    "check",
                    "wrong/q.txt",
                    "--config",
                    "site/grading-config.yaml",
                    "--format",
                    "json")
                .out()
                .replaceAll("\\s", ""))
        .contains(
            "\"wrongOutputs\":[{\"input\":\"11\",\"expected\":\"EOE\",\"actual\":\"EOO\"}",
            "\"method\":\"sealed\"");
  }

  @Test
  void theCommandsTakeTransducers() {
    Cli cli =
        new Cli(folder)
            .file("a.txt", "δ 0 1\n->p p/x q/y\nq q/y p/y\n")
            .file("b.txt", "δ 0 1\n->p p/x p/y\n");
    assertThat(cli.run("info", "a.txt", "--format", "json").out())
        .contains("\"kind\":\"mealy\"", "\"minimalStates\":2");
    assertThat(cli.run("run", "a.txt", "10", "--format", "json").out().replaceAll("\\s", ""))
        .contains("\"word\":\"10\",\"output\":\"yy\"");
    Cli.Outcome different = cli.run("compare", "a.txt", "b.txt");
    assertThat(different.exitCode()).isEqualTo(1);
    assertThat(different.out()).contains("For 10, a.txt writes yy and b.txt writes yx.");
    assertThat(cli.run("convert", "a.txt", "--to", "moore", "-o", "m.jff").err())
        .contains("Moore machine of 3 states");
    assertThat(cli.run("compare", "a.txt", "m.jff").exitCode()).isZero();
    cli.run("convert", "m.jff", "-o", "m.svg");
    assertThat(cli.read("m.svg")).contains(">q/y<");
    assertThat(cli.run("convert", "a.txt", "--to", "dfa").err()).contains("cannot become 'dfa'");
    assertThat(cli.run("compare", "a.txt", "regex:0*").err()).contains("writes no output");
  }

  @Test
  void aFormatThatWouldMisreadAnOutputIsRefused() {
    Cli cli =
        new Cli(folder)
            .file(
                "a.yaml",
                "type: mealy\nstart: p\ntransitions:\n  p: {0: [p, \"x/y\"], 1: [p, z]}\n");
    assertThat(cli.run("convert", "a.yaml", "-o", "b.dot").err())
        .contains("cannot hold this Mealy machine", ".yaml");
    assertThat(folder.resolve("b.dot")).doesNotExist();
    cli.run("convert", "a.yaml", "-o", "b.jff");
    assertThat(cli.run("compare", "a.yaml", "b.jff").exitCode()).isZero();
  }

  @Test
  void aStuckRunKeepsTheRestOfTheWord() {
    Machine machine = Machine.of(Kinds.read("δ 0 1\n->p p/x -\n", Expectation.NONE).answer());
    Trace trace = machine.trace("0100", Budget.standard());
    assertThat(trace.ending()).isEqualTo(Trace.Ending.STUCK);
    assertThat(trace.frames())
        .extracting(Trace.Frame::read)
        .containsExactly("", "0", "1", "0", "0");
    assertThat(trace.frames())
        .extracting(frame -> frame.states().size())
        .containsExactly(1, 1, 0, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "y.#NEEDS_REVIEW",
        "Y#NEEDS_REVIEW",
        "'y'#NEEDS_REVIEW",
        "z=y#NEEDS_REVIEW",
        "-#NEEDS_REVIEW",
        "w#INCORRECT"
      },
      quoteCharacter = '`')
  void anOutputThatMayBeAnotherSpellingGoesToAPerson(String output, Status status) {
    Grade grade = grade(DETECTOR, "δ 0 1;->a a/n b/n;b c/n b/n;c a/n b/" + output);
    assertThat(grade.status()).isEqualTo(status);
    assertThat(grade.diagnostics()).extracting(Diagnostic::code).containsExactly("foreign-output");
  }

  @Test
  void anyStrayOutputMayStandForNone() {
    String keys =
        "answer: mealy, alphabet: [a, b], computes: {automaton: {start: p, transitions: {p: {a:"
            + " p/ε, b: p/x}}}}";
    assertThat(grade(keys, "δ a b;->p p/none p/x").status()).isEqualTo(Status.NEEDS_REVIEW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "ε"})
  void aFreeFirstOutputDoesNotMakeASpareStartNecessary(String first) {
    String keys =
        "answer: moore, alphabet: [0, 1], minimal: true, rules: {moore-first-output: omitted},"
            + " computes: "
            + REMAINDERS;
    Grade grade = grade(keys, "δ 0 1 output;->s a b " + first + ";a a b 0;b c a 1;c b c 2");
    assertThat(grade.status()).isEqualTo(Status.BREAKS_RULE);
    assertThat(Samples.hints(grade, HintLevel.WHERE))
        .containsExactly("3 states would do: s and a could merge.");
  }

  @Test
  void theModelAnswerMergesAStartWhoseOutputIsFree() {
    Exercise exercise =
        Samples.exercise(
            "task: minimise, answer: moore, alphabet: [0], rules: {moore-first-output: omitted},"
                + " given: {automaton: {start: s, outputs: {s: 7, a: 0, b: 1}, transitions: {s: {0:"
                + " b}, a: {0: b}, b: {0: a}}}}");
    assertThat(Solution.of(exercise).orElseThrow().answer().drawn().orElseThrow().size())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Exercise 1;  0 1;->a a/n b/n;b c/n b/n;c a/n b/y",
        "δ 0 1;->q0 Q0/n q_1/n;q1 q₂/n q1/n;q2 q0/n q1/y",
        "state,output 0,output 1,next 0,next 1;->a,n,n,a,b;b,n,n,c,b;c,n,y,a,b",
        "Output  Next state;δ 0 1 0 1;->a n n a b;b n n c b;c n y a b"
      })
  void aRightTableIsRightAsPeopleTypeIt(String rows) {
    assertThat(grade(DETECTOR, rows).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void aMooreMachineMayRepeatItsOutputs() {
    String keys = "answer: moore, alphabet: [0, 1], computes: " + REMAINDERS;
    assertThat(grade(keys, "δ 0 1;->p/0 p/0 p/1;p/1 p/2 p/0;p/2 p/1 p/2").status())
        .isEqualTo(Status.CORRECT);
    String dot =
        "digraph { s [shape=point];s -> a;a [label=\"a/0\"];b [label=\"b/1\"];c [label=\"c/2\"];a"
            + " -> a [label=\"0/0\"];a -> b [label=\"1/1\"];b -> c [label=\"0/2\"];b -> a"
            + " [label=\"1/0\"];c -> b [label=\"0/1\"];c -> c [label=\"1/2\"] }";
    assertThat(grade(keys, dot).status()).isEqualTo(Status.CORRECT);
    assertThatThrownBy(() -> grade(keys, dot.replace("1/2", "1/0")))
        .hasMessageContaining("another output than that state");
  }

  /** Overrides and sealed packs hold these, so they must never change. */
  @Test
  void fingerprintsAndSealsStayAsTheyAre() {
    assertThat(grade(DETECTOR, "δ 0 1;->a a/n b/n;b c/n b/n;c a/n b/y").fingerprint())
        .isEqualTo("mealy:1d4fcd9e5f57f0b4");
    Exercise moore = Samples.exercise("answer: moore, alphabet: [0, 1], computes: " + REMAINDERS);
    Reference reference = moore.task().reference().orElseThrow();

    assertThat(
            reference.fingerprint()
                + " "
                + reference.sealed(moore, "salt", false).get("fingerprint"))
        .isEqualTo(
            "mealy:b52d6a49e9c3767b "
                + "0fcc59a8f6a5be91aaaa808d6c33231854c1ba2c17846203bfb230a54746b269");
  }
}
