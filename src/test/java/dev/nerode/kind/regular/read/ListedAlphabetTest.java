package dev.nerode.kind.regular.read;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.Reading;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.text.Alphabet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file accepts just x, through an empty move whose sign, § here, it lists as a symbol. */
class ListedAlphabetTest {
  private static final String YAML =
      "alphabet: [x, §]\nstart: s\naccept: u\ntransitions: {s: {§: t}, t: {x: u}}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        YAML,
        "Σ = {x, §}\nStart: s\nAccept: u\nδ(s, §) = t\nδ(t, x) = u",
        "Alphabet: x, §\nδ x §\n->s - t\nt u -\n*u - -",
        "input_alphabet: [x, §]\n"
            + "start_state: s\n"
            + "accept_states: [u]\n"
            + "delta:\n"
            + "  s: {§: t}\n"
            + "  t: {x: u}",
        "digraph { alphabet=\"x§\"; start -> s; u [shape=doublecircle]; s -> t [label=\"§\"];"
            + " t -> u [label=x] }",
        "\\begin{tikzpicture}\n"
            + "% alphabet: 'x§'\n"
            + "\\n"
            + "ode[state,initial] (s) {}; \\n"
            + "ode[state] (t) {}; \\n"
            + "ode[state,accepting] (u) {}; \\path (s) edge node {§} (t) (t) edge node {x} (u);\n"
            + "\\end{tikzpicture}",
        "{\"states\": [], \"input_symbols\": [\"x\", \"§\"], \"initial_state\": \"s\","
            + " \"final_states\": [\"u\"],"
            + " \"transitions\": {\"s\": {\"§\": [\"t\"]}, \"t\": {\"x\": [\"u\"]}}}"
      })
  void everySpellingIsAnEmptyMove(String file) {
    for (String sign : List.of("ε", "λ", "ϵ", "Λ", "𝜀")) {
      Reading reading = read(file.replace("§", sign));
      assertLanguage(reading, "x");
      assertThat(RegularAnswer.of(reading.answer()).drawn().orElseThrow().alphabet())
          .isEqualTo(Alphabet.of("x"));
    }
  }

  @Test
  void soItIsInOtherToolsFiles() {
    assertLanguage(read(Samples.text("tutor.xml").replace(">?<", ">ε<")), "xy*");
    assertLanguage(
        read(
            Samples.text("flaci.json")
                .replace("\"y\"], \"States", "\"y\", \"ε\"], \"States")
                .replace("[\"\"]", "[\"ε\"]")),
        "xy*");
    assertLanguage(
        read(
            "{\"states\": [], \"input_symbols\": [\"x\", \"e\"], \"epsilon_symbol\": \"e\","
                + " \"initial_state\": \"s\", \"final_states\": [\"t\"],"
                + " \"transitions\": {\"s\": {\"e\": [\"t\"]}}}"),
        "ε");
  }

  @Test
  void anExerciseCanStillMakeASymbolOfIt() {
    assertThat(read(YAML.replace("§", "λ"), "xλ").answer().symbols()).isEqualTo(Alphabet.of("xλ"));
  }
}
