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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start: s\naccept: t\ntransitions:\n  s: &r {x: t, y: []}\n  t: {<<: *r, x: [], y: t}",
        "one: &a {x: d}\n"
            + "two: &b {x: t, y: t}\n"
            + "start: s\n"
            + "accept: t\n"
            + "transitions:\n"
            + "  s:\n"
            + "    y: d\n"
            + "    <<: *b\n"
            + "  t:\n"
            + "    <<: [*a, *b]\n"
            + "  d: {}",
        "{'start': 's', 'final': ['t'], 'delta': {'s,x': 't', '(t, y)': ['t']}}",
        "{'start': 's', 'final': ['t'], 'delta': {'x,s': 't', 'y,t': 't'}}",
        "{'input_symbols': ['x', 'y'], 'initial_state': 's', 'final_states': ['t'], 'transitions':"
            + " {'s,x': 'u', 'u,': 't', 't,y': 't'}}",
        "{'Q': ['s', 't'], 'Sigma': ['x', 'y'], 'q0': 's', 'F': ['t'], 'delta': {'s': {'x': 't'},"
            + " 't': {'y': 't'}}}",
        "{'start': 's', 'end_states': ['t'], 'tests': ['xy'], 'edges': [{'id': 1, 'source': 's',"
            + " 'label': 'x', 'target': 't'}, {'state': 't', 'input': ['y'], 'next': 't'}]}",
        "{'start': 's,u', 'final': ['t,u'], 'delta': {'s,u': {'x': 't,u'}, 't,u': {'y': 't,u'}}}"
      })
  void readsMergesPairKeysAndOtherNames(String text) {
    assertLanguage(read(text.replace('\'', '"'), "xy"), "xy*");
    assertThat(codes(read(text.replace('\'', '"'), "xy"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          "stack_alphabet": ["Z"], "delta": {}                                 @ a pushdown
          "type": "PDA", "delta": {}                                           @ a pushdown
          "delta": {"s,x,Z": ["s", "AZ"]}                                      @ a pushdown
          "delta": [{"from": "s", "read": "x", "pop": "", "to": "s"}]          @ a pushdown
          "blank": "_", "delta": {}                                            @ a Turing
          "delta": {"s,x": ["s", "y", "R"]}                                    @ a Turing
          "delta": [{"from": "s", "read": "x", "output": "1", "to": "s"}]      @ Mealy
          """)
  void namesTheMachineThatAKeyShows(String keys, String machine) {
    assertThatThrownBy(() -> read("{\"start\": \"s\", \"accept\": [\"s\"], " + keys + "}", "xy"))
        .hasMessageContaining("This is")
        .hasMessageContaining(machine);
  }

  @Test
  void aKeyThatCouldChangeTheLanguageIsUnexplained() {
    String yaml = "start: s\naccept: t\ntransitions:\n  s: {x: t}\n  t: {y: t}\n";
    assertThat(read(yaml + "otherwise: s").unexplained())
        .extracting(part -> part.warning().place().line())
        .containsExactly(6);
    assertThat(read(yaml + "examples: [x, xy]").unexplained()).isEmpty();
  }

  @Test
  void mergesCountTowardsTheLimit() {
    StringBuilder yaml = new StringBuilder("start: s0\ntransitions:\n  s0: &s0 {x: s0}\n");
    for (int row = 1; row < 40; row++) {
      yaml.append(
          "  sN: &sN {<<: [*sM, *sM]}\n".replace("N", "" + row).replace("M", "" + (row - 1)));
    }
    assertThatThrownBy(() -> read(yaml.toString())).hasMessageContaining("aliases written out");
  }
}
