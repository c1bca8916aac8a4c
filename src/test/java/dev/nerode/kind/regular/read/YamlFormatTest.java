package dev.nerode.kind.regular.read;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.codes;
import static dev.nerode.kind.regular.read.Answers.fault;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlFormatTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "start: s\naccept: [t]\ntransitions:\n  s: {x: t}\n  t: {y: t}\n",
        "Start State: s\nFINAL: t\nTransitions:\n\ts:\n\t\tx: t\n\tt:\n\t\ty:\t[t]\n",
        "Homework 2\n\n"
            + "name: Sample\n"
            + "start: “s”\n"
            + "accept: [‘t’]\n"
            + "transitions:\n"
            + "\u00A0\u00A0s: {“x”:\u00A0t}\n"
            + "\u00A0\u00A0t: {y: t}\u00A0\n",
        "```yaml\n"
            + "start: s\n"
            + "accept:\n"
            + "  – t\n"
            + "  – u\n"
            + "transitions:\n"
            + "  s: {x: {t, u}, y: {}}\n"
            + "  t: {y: t, x: ∅}\n"
            + "```\n",
        "start: s\naccept: t, u\ntransitions:\n  s: {x: \"t; u\"}\n  t: {y:t}\n",
        "start: s\n"
            + "accept: {t}\n"
            + "transitions:\n"
            + "  - [s, x, u]\n"
            + "  - [u, λ, t]\n"
            + "  - {from: t, read: y, to: t}\n",
        "start: 0\n"
            + "accept: [00]\n"
            + "transitions:\n"
            + "  0: {x: null}\n"
            + "  null: {eps: 00}\n"
            + "  00: &loop {y: 00}\n"
            + "  no: *loop\n",
        "{\"startState\": \"s\", \"acceptStates\": [\"t\"], \"transitions\": {\"s\": {\"x\":"
            + " \"t\"}, \"t\": {\"y\": [\"t\"]}}}",
        "{start: s, accept: [t], transitions: {s: {x: t}, t: {y: t}}}"
      })
  void readsWhatPeopleType(String yaml) {
    assertLanguage(read(yaml), "xy*");
    assertThat(read(yaml).format()).isEqualTo("YAML");
    assertThat(codes(read(yaml))).isEmpty();
  }

  @Test
  void aSymbolHasNoTargetOnlyOnALineOfItsOwn() {
    assertLanguage(read("start: s\naccept: s\ntransitions:\n  s:\n    x:\n    y: s"), "y*");
    assertThatThrownBy(() -> read("start: s\ntransitions:\n  s: {x, y: s}", "xy"))
        .hasMessageContaining("stands alone");
  }

  @Test
  void aMistypedTargetIsMentioned() {
    assertThat(codes(read("start: s\naccept: [t]\ntransitions:\n  s: {x: T}\n  t: {}")))
        .containsExactly("state-without-row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          start: s/acept: [s]/transitions: {}                   @ 2 @ Did you mean 'accept'?
          start: s/Start: t/transitions: {}                     @ 2 @ earlier key
          start: s/transitions:/  s: {x: s}/  s: {y: s}         @ 4 @ given twice
          start: s/transitions:/  s: {x: s, t}/  t: {}          @ 3 @ stands alone
          start: s/transitions:/  s: {x, y: s}                  @ 3 @ stands alone
          start: s/accept: [z]/transitions:/  s: {x: s}         @ 2 @ no such state
          start: s/transitions:/  *s: {x: s}                    @ 3 @ leading *
          start: s/transitions:/  s: {x: s/accept: [s]          @ 4 @ not valid YAML
          start: s/alphabet: [ab]/transitions: {s: {a: s, b: s}} @ 2 @ several characters
          """)
  void refusesWithTheLine(String yaml, int line, String message) {
    Diagnostic fault = fault(yaml.replace('/', '\n'));
    assertThat(fault.message()).contains(message);
    assertThat(fault.place().source()).isEqualTo(yaml.split("/")[line - 1]);
  }
}
