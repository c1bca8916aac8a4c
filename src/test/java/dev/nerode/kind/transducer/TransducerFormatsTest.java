package dev.nerode.kind.transducer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.Machine;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One machine of each style, in the ways that people write it, and files that are neither. */
class TransducerFormatsTest {
  private static final Exercise MEALY =
      Samples.exercise(
          "answer: mealy, alphabet: [0, 1], computes: {automaton: {start: p, transitions: {p: {0:"
              + " p/x, 1: q/y}, q: {0: q/y, 1: p/y}}}}");
  private static final Exercise MOORE =
      Samples.exercise(
          "answer: moore, alphabet: [0, 1], computes: {automaton: {start: p, outputs: {p: x, q: y},"
              + " transitions: {p: {0: p, 1: q}, q: {0: q, 1: p}}}}");

  private static Grade grade(Exercise exercise, String text) {
    try {
      return Samples.grade(exercise, text);
    } catch (InputException e) {
      return Grade.refused(e.diagnostics());
    }
  }

  /** A JFLAP 7 file of the states p and q. An arrow is its source, input, target and output. */
  private static String jflap(String type, String p, String q, String... arrows) {
    StringBuilder xml =
        new StringBuilder(
            "<structure><type>"
                + type
                + "</type><automaton><state id='p' name='p'><initial/>"
                + p
                + "</state><state id='q' name='q'>"
                + q
                + "</state>");
    for (String arrow : arrows) {
      xml.append(
          "<transition><from>%s</from><read>%s</read><to>%s</to><transout>%s</transout></transition>"
              .formatted((Object[]) arrow.split(" ", -1)));
    }
    return xml + "</automaton></structure>";
  }

  private static String jflap8(String type, String... outputs) {
    StringBuilder xml =
        new StringBuilder(
            "<structure type='editor_panel'><structure type='"
                + type
                + "'><structure"
                + " type='state_set'><state><id>p</id></state><state><id>q</id></state></structure><structure"
                + " type='start_state'><state><id>p</id></state></structure><structure"
                + " type='transition_set'>");
    for (String arrow : List.of("p 0 p", "p 1 q", "q 0 q", "q 1 p")) {
      xml.append(
          "<fsa_trans><from><id>%s</id></from><input>%s</input><to><id>%s</id></to></fsa_trans>"
              .formatted((Object[]) arrow.split(" ")));
    }
    xml.append("</structure><structure type='output_set'>");
    for (String output : outputs) {
      xml.append(
          "<output_func><state><id>%s</id></state><input>%s</input><output>%s</output></output_func>"
              .formatted((Object[]) output.split(" ")));
    }
    return xml + "</structure></structure></structure>";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "δ 0 1\n->p p/x q/y\nq q/y p/y",
        "My machine\n      0       1\n→p  p / x   q / y\n q  q / y   p / y",
        "| state | input 0 | input 1 |\n|---|---|---|\n| →p | p,x | q,y |\n| q | (q, y) | (p, y) |",
        "Start: p\n,0,1\np,p/x,q/y\nq,q/y,p/y",
        "Present  Next state  Output\nstate x=0 x=1 x=0 x=1\n->p p q x y\nq q p y y",
        "start: p\ntransitions:\n  p: {0: p/x, 1: [q, y]}\n  q: {0: {to: q, output: y}, 1: p / y}",
        "{\"start\": \"p\", \"transitions\": {\"p\": {\"0\": \"p/x\", \"1\": \"q/y\"}, \"q\":"
            + " {\"0\": \"q/y\", \"1\": \"p/y\"}}}",
        "digraph { s [shape=point]; s -> p; p -> p [label=\"0/x\"]; p -> q [label=\"1 | y\"]; q ->"
            + " r [label=\"0:y\"]; r -> r [label=\"0/y\"]; r -> p [label=\"1;y\"]; q -> p"
            + " [label=\"1/y\"] }",
        "\\n"
            + "ode[state,initial] (p) {p}; \\n"
            + "ode[state] (q) {q}; \\path (p) edge[loop] node {$0/x$} (p) edge node {1/y} (q) (q)"
            + " edge[loop] node {$0 \\mid y$} (q) edge node {1/y} (p);"
      })
  void aTypedMealyMachineIsRead(String text) {
    assertThat(grade(MEALY, text).status())
        .as(Samples.messages(grade(MEALY, text)).toString())
        .isEqualTo(Status.CORRECT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "δ 0 1 output\n->p p q x\nq q p y",
        "state\tλ\t0\t1\n->p\tx\tp\tq\nq\ty\tq\tp",
        "  0 1\n->p/x p q\nq/y q p",
        "start: p\noutputs: {p: x, q: y}\ntransitions:\n  p: {0: p, 1: q}\n  q: {0: q, 1: p}",
        "digraph { s [shape=point]; p [label=\"p/x\"]; q [label=\"{q|y}\"]; s -> p; p -> p"
            + " [label=0]; p -> q [label=1]; q -> q [label=0]; q -> p [label=1] }",
        "\\n"
            + "ode[state with output,initial] (p) {$p$ \\n"
            + "odepart{lower} $x$}; \\n"
            + "ode[state with output] (q) {q \\n"
            + "odepart{lower} y}; \\path (p) edge[loop] node {0} (p) edge node {1} (q) (q)"
            + " edge[loop] node {0} (q) edge node {1} (p);"
      })
  void aTypedMooreMachineIsRead(String text) {
    assertThat(grade(MOORE, text).status())
        .as(Samples.messages(grade(MOORE, text)).toString())
        .isEqualTo(Status.CORRECT);
  }

  @Test
  void bothVersionsOfJflapAreRead() {
    assertThat(
            List.of(
                grade(MEALY, jflap("mealy", "", "", "p 0 p x", "p 1 q y", "q 0 q y", "q 1 p y")),
                grade(MEALY, jflap("fa", "", "", "p 0/x p ", "p 1/y q ", "q 0/y q ", "q 1/y p ")),
                grade(MEALY, jflap8("mealy_machine", "p 0 x", "p 1 y", "q 0 y", "q 1 y")),
                grade(
                    MOORE,
                    jflap(
                        "moore",
                        "<output>x</output>",
                        "<output>y</output>",
                        "p 0 p stale",
                        "p 1 q ",
                        "q 0 q y",
                        "q 1 p x")),
                grade(MOORE, jflap8("moore_machine", "p  x", "q  y"))))
        .extracting(Grade::status)
        .containsOnly(Status.CORRECT);
  }

  @Test
  void aLabelMayListSeveralSymbolsAndPairs() {
    Exercise constant =
        Samples.exercise(
            "answer: mealy, alphabet: abc, computes: {automaton: {start: p, transitions: {p: {a:"
                + " p/1, b: p/1, c: p/ε}}}}");
    for (String label : List.of("a,b/1, c/ε", "a/1; b/1; c/", "a/1\\nb/1\\nc/eps")) {
      assertThat(
              grade(
                      constant,
                      "digraph { s [shape=point]; s -> p; p -> p [label=\"" + label + "\"] }")
                  .status())
          .as(label)
          .isEqualTo(Status.CORRECT);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "δ 0 1;->p p q;q q p # UNREADABLE # no-output: The cell `p` has no output",
        "δ 0 1;->p p/x r/y;q q/y p/y # UNREADABLE # unknown-state: 'r'",
        "δ 0 1;->p p/x q/y;q q/y # UNREADABLE # table-shape: This row has 2 cells",
        "δ 0 1;p p/x q/y;q q/y p/y # NEEDS_REVIEW # no-start",
        "δ 0 1;->p p/x q/y;->q q/y p/y # NEEDS_REVIEW # not-deterministic: There are two start"
            + " states",
        "δ 0 1 01;->p p/x q/y q/y;q q/y p/y - # NEEDS_REVIEW # foreign-symbol",
        "δ 0 1 ε;->p p/x q/y q/y;q q/y p/y - # NEEDS_REVIEW # not-deterministic: A transition reads"
            + " nothing",
        "start: p;accept: [p];transitions: {p: {0: p}} # UNREADABLE # unknown-key",
        "(0|1)* # UNREADABLE # unknown-format: No Mealy or Moore machine"
      })
  void whatIsNotUnderstoodIsNotScored(String lines, Status status, String message) {
    Grade grade = grade(MEALY, lines.replace(';', '\n'));
    assertThat(grade.status()).isEqualTo(status);
    assertThat(Samples.messages(grade).get(0)).startsWith(message);
  }

  @Test
  void aChoiceGoesToAPersonAndAnotherMachineIsNamed() {
    Grade choice = grade(MEALY, jflap("mealy", "", "", "p 0 p x", "p 0 p y"));
    assertThat(choice.status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(Samples.messages(choice).get(0)).contains("p has two transitions on `0`");
    assertThat(Samples.messages(grade(MOORE, jflap("fa", "", "", "p 0 p "))).get(0))
        .contains("This is a finite automaton, not a Moore machine");
    assertThat(
            Samples.messages(grade(Samples.dfa("length: 1"), jflap("mealy", "", "", "p a p x")))
                .get(0))
        .contains("This is a Mealy machine, not a finite automaton");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "δ a b\n->p p,q q\n*q q p",
        "δ a\n->p p,q\nq p,q",
        "digraph { s [shape=point]; p [shape=doublecircle]; s -> p; p -> p [label=\"0/1\"] }"
      })
  void withNoExerciseAnAutomatonStaysOne(String text) {
    assertThat(Kinds.read(text, Expectation.NONE).answer().noun()).isEqualTo("automaton");
  }

  @Test
  void withNoExerciseJflapsLongLabelsAreReadAsJflapReadsThem() {
    Machine machine =
        Machine.of(
            Kinds.read(jflap("mealy", "", "", "p go q on", "q stop p off"), Expectation.NONE)
                .answer());
    assertThat(machine.run(List.of("gostop", "gogo"), false).json().get("words").toString())
        .contains("word=gostop, output=onoff", "word=gogo, output=null");
    assertThat(machine.run(List.of("go stop"), false).json().get("words").toString())
        .contains("output=on off");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {",,0,1\n->,p,p/a,q/b\n,q,q/b,p/a\n", "state,0,1,,\n->p,p/a,q/b,,\nq,q/b,p/a,,\n"})
  void aSpreadsheetsColumnWithNoHeadingHoldsNoOutputs(String table) {
    assertThat(Kinds.read(table, Expectation.NONE).answer().shown())
        .isEqualTo(
            Kinds.read("δ 0 1\n->p p/a q/b\nq q/b p/a\n", Expectation.NONE).answer().shown());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "δ 0 λ\n->p p q\nq q -\n",
        "δ 0 λ\n->p p q\nq q -\nF = {q}\n",
        "state,0,1,\n->p,p,q,\nq,q,p,\n"
      })
  void anAutomatonsTableWithNoStarIsNoMooreMachine(String table) {
    assertThat(Kinds.read(table, Expectation.NONE).answer().noun()).isEqualTo("automaton");
  }

  @Test
  void aGrammarWithASlashIsNoMealyMachine() {
    assertThat(Kinds.read("S -> xT\nT -> /yT | ε", Expectation.NONE).format()).contains("grammar");
  }
}
