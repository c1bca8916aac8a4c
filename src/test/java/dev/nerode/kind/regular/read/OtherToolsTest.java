package dev.nerode.kind.regular.read;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.codes;
import static dev.nerode.kind.regular.read.Answers.drawing;
import static dev.nerode.kind.regular.read.Answers.fault;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every example accepts xy*. */
class OtherToolsTest {
  private static void assertReads(String format, String text) {
    assertThat(read(text).format()).isEqualTo(format);
    assertLanguage(read(text), "xy*");
    assertLanguage(read(text, "xy"), "xy*");
  }

  @Test
  void designerJson() {
    String json = Samples.text("designer.json");
    assertReads("Finite State Machine Designer", json);
    assertThat(drawing(json).names(0, 1, 2)).containsExactly("s0", "q1", "q2");
    assertThat(codes(read(json))).isEmpty();
    assertThat(codes(read(json.replace("\\\\epsilon", "")))).containsExactly("unlabelled-arrow");
    assertLanguage(
        read(
            json.replace("\\\\epsilon", "e").replace("\"nodes\"", "\"nodeRadius\": 30, \"nodes\"")),
        "xy*");
  }

  @Test
  void designerLatex() {
    String tex = Samples.text("designer.tex");
    assertReads("Finite State Machine Designer (LaTeX)", tex);
    assertThat(drawing(tex).names(0, 1, 2)).containsExactly("s0", "q1", "u");
    assertThat(fault(tex.replace("\\fill [black] (27,-20)", "\\fill [black] (25,-20)")).code())
        .isEqualTo("unclear-picture");
    assertThat(fault(tex + tex).code()).isEqualTo("several-pictures");
  }

  @Test
  void simulator() {
    String json = Samples.text("simulator.json");
    assertReads("automatonsimulator.com", json);
    assertThat(drawing(json).names(0, 1, 2)).containsExactly("start", "middle", "s1");
    assertThat(fault(json.replace("NFA", "PDA").replace("nfa", "pda")).message())
        .contains("pushdown");
  }

  @Test
  void theorieLearn() {
    assertReads("TheorieLearn", Samples.text("theorielearn.json"));
    assertReads(
        "TheorieLearn",
        """
        {"states": ["s", "t"], "input_symbols": ["x", "y"], "initial_state": ["s"],
         "final_states": ["t"], "epsilon_symbol": "e", "include_dump_state": true,
         "transitions": {"s": {"x": ["t"], "e": ["s"]}, "t": {"y": ["t"]}}}\
        """);
  }

  @Test
  void automataTutor() {
    String xml = Samples.text("tutor.xml");
    assertReads("Automata Tutor", xml);
    assertThat(codes(read(xml))).containsExactly("empty-word-in-alphabet", "unlabelled-arrow");
    assertThat(fault(xml.replace("<initState>", "<tmData/><initState>")).message())
        .contains("Turing");
  }

  @Test
  void flaci() {
    String json = Samples.text("flaci.json");
    assertReads("FLACI", json);
    assertThat(fault(json.replace("NEA", "NKA")).message()).contains("pushdown");
  }

  @Test
  void doty() {
    assertReads("transition list", Samples.text("doty-text.nfa"));
    assertReads("Doty's YAML", Samples.text("doty-yaml.nfa"));
    assertThat(fault(Samples.text("doty-text.nfa").replace("-> t;", "-> tt;")).code())
        .isEqualTo("unknown-state");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M = (Q, Σ, δ, q0, F)\n"
            + "Q = {s, t}\n"
            + "Σ = {x, y}\n"
            + "q0 = s\n"
            + "F = {t}\n"
            + "δ(s, x) = t\n"
            + "δ(t, y) = {t}\n"
            + "δ(t,x) = ∅",
        "Start: s\nAccept: t\nδ(s,x)=t, δ(t,y)=t.",
        "start: 1\naccept: 2\n1 x 2\n2,y,2",
        "Exercise 4\nstart: s\nfinal states: t\ntransitions:\ns -x-> u\nu --ε--> t\nt, y → t"
      })
  void transitionLists(String text) {
    assertReads("transition list", text);
  }

  @Test
  void pastedTextMayHaveATitleAFenceAndCurlyQuotes() {
    assertReads("FLACI", "Question 2\n\n```json\n" + Samples.text("flaci.json") + "```\n");
    assertReads("JFLAP", "// mine\n" + Samples.text("answer.jff"));
    assertReads(
        "automatonsimulator.com",
        Samples.text("simulator.json").replaceAll("\"([^\"]*)\"", "“$1”"));
  }

  @Test
  void typedGrammars() {
    assertReads("grammar", "S -> xT | x\nT → y T | ε");
    assertThat(fault("S -> xSy | ε").code()).isEqualTo("not-right-linear");
  }

  @Test
  void aBrokenRuleIsNotPassedOver() {
    assertThat(fault("start: s\naccept: t\ns,x -> t\nt y t\nt,x -> s").place().line()).isEqualTo(4);
  }

  @Test
  void automatarium() {
    String json = Samples.text("automatarium.json");
    assertReads("Automatarium", json);
    assertReads("Automatarium", json.replace("\"projectType\": \"FSA\",", ""));
    assertThat(drawing(json).names(0, 1, 2)).containsExactly("s", "n3", "n4");
    assertThat(fault(json.replace("FSA", "PDA")).message()).contains("a pushdown automaton");
    assertThat(fault(json.replace("FSA", "TM")).message()).contains("a Turing machine");
    assertThat(fault(json.replace("\"initialState\": 0", "\"initialState\": null")).code())
        .isEqualTo("no-start");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          wy     @ w|y
          w, y   @ w|y
          w|y    @ w|y
          z[w-x] @ w|x|z
          !w     @ x|y|z
          !(w&z) @ x|y
          ![w-y] @ z
          """)
  void anAutomatariumArrowReadsOneOfItsSymbols(String label, String symbols) {
    String json =
        Samples.text("automatarium.json").replace("\"read\": \"y\"", "\"read\": \"" + label + "\"");
    assertLanguage(read(json, "wxyz"), "x(" + symbols + ")*");
    assertThat(codes(read(json, "wxyz"))).isEmpty();
    assertThat(read(json).unexplained()).hasSize(label.startsWith("!") ? 1 : 0);
  }
}
