package dev.nerode.kind.regular.read;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.Reading;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelyStartTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          δ x/*q0 q0/q1 q2/q2 q0             | q1
          δ x/*q2 q1/q1 q_0/q_0 q2           | q_0
          δ x/*{q1} {q0}/{q0} {q1}           | {q0}
          δ x/odd even/*even odd             | odd
          δ x/q0 q_init/q_init z/*z q_init   | q_init
          δ x/*q10 q1/q1 q10                 | q10
          """)
  void theDrawingAloneDecides(String table, String start) {
    Reading reading = read(table.replace('/', '\n'));
    FiniteAutomaton drawing = RegularAnswer.of(reading.answer()).drawn().orElseThrow();
    assertThat(drawing.names(drawing.starts())).containsExactly(start);
    assertThat(reading.guess().unmarked().starts()).isEmpty();
    assertThat(reading.findings().get(0).message()).contains("so " + start + " was taken", "->");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          answer.jff        § <initial/>
          tutor.xml         § <initState>.*</initState>
          designer.json     § \\{"type": "StartLink".*
          simulator.json    § "startState": "start",
          flaci.json        § "Start": "true",
          answer.yaml       § (?m)^start:.*
          doty-text.nfa     § start_state.*
          doty-yaml.nfa     § start_state.*
          answer.md         § →|->
          answer.tex        § initial,?
          designer.tex      § (?m)^.*(\\(3,-20\\)|start|\\(7,-20\\)).*
          """)
  void everyFormatGuesses(String sample, String startMark) {
    Reading reading = read(Samples.text(sample).replaceAll(startMark, ""));
    assertThat(reading.guess()).isNotNull();
    assertLanguage(reading, "xy*");
  }
}
