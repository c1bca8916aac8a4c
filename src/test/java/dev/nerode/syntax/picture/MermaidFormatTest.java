package dev.nerode.syntax.picture;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.drawing;
import static dev.nerode.kind.regular.read.Answers.fault;
import static dev.nerode.kind.regular.read.Answers.read;
import static dev.nerode.syntax.picture.Verdicts.assertForAPerson;
import static dev.nerode.syntax.picture.Verdicts.assertUnderstood;
import static dev.nerode.syntax.picture.Verdicts.assertUnexplained;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.kind.regular.read.Samples;
import dev.nerode.kind.transducer.TransducerAnswer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the examples ¶ is a line break, and STATES and CHART are a diagram that lacks its marks. */
class MermaidFormatTest {
  private static String diagram(String text) {
    return text.replace("STATES", "stateDiagram-v2¶s --> t : x¶t --> t : y¶")
        .replace("CHART", "graph LR¶s((s)) -->|x| t((t))¶t -->|y| t¶")
        .replace('¶', '\n');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "STATES [*] --> s¶t --> [*]",
        "STATES [*]-->s:Start; t-->[*]: accept;",
        "stateDiagram¶[*] --> s; s --> t: x; t --> t: \"y\"; class t final",
        "%%{init: {¶'theme': 'dark'}}%%¶%% mine¶STATES [*] --> s %% begins¶t:::acceptState",
        "STATES [*] --> s¶t --> [*]¶s : nothing yet¶state t¶note left of t : x came first",
        "STATES [*] --> s¶t --> [*]¶accTitle: x¶accDescr {¶x --> y¶}¶hide empty description",
        "STATES class s initial¶class t accepting¶class s non-accepting",
        "stateDiagram-v2¶[*] --> note¶note --> state : #120;¶state --> state : y¶state --> [*]",
        "CHART i(( )) --> s¶t(((t)))",
        "CHART Start --> s¶class t accept¶classDef accept stroke-width:4px;",
        "CHART go[go]:::hidden --> s¶classDef hidden display: none¶t@{ shape: dbl-circ }",
        "CHART i[ ] -->|start| s¶style i fill:none,stroke:none¶t --> e@{ shape: fr-circ }",
        "CHART start(((Start))):::bare --> s¶t:::final¶classDef bare fill:none,stroke:none",
        "CHART start --> s¶t(((t))) -.- n[x came first]¶s ~~~ t¶linkStyle 0,1 stroke:red",
        "flowchart TD; start-->s--x-->t(((t)))== y ==>t;",
        "graph¶start --> s-1 -. \"x\" .-> t¶t e1@--> | y | t(((\"`**t**`\")))¶e1@{ animate: true }",
        "graph LR¶start --> s -->|x| t(((t))) & u(((u)))¶t & u -->|y| t¶t <-->|\"y<br/>y\"| u",
        "graph LR¶subgraph one [First half]¶direction TB¶start --> s¶end¶s --->|$$x$$| t(((t)))¶t"
            + " --y--> t",
        "CHART start --> s¶t(((t)))¶subgraph Legend¶begin --> k(((accepting)))¶end"
      })
  void readsWhatPeopleWrite(String text) {
    assertUnderstood(diagram(text));
    assertThat(read(diagram(text)).format()).isEqualTo("Mermaid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          STATES [*] --> s : here we go¶t --> [*]                § unclear-start
          STATES [*] --> s¶t --> [*] : done                      § unclear-accepting
          STATES [*] --> s¶t --> [*]¶note left of s : accepting  § unread-note
          STATES [*] --> s¶t --> [*]¶s : all other input loops   § unread-note
          STATES [*] --> s¶t --> [*]¶t((t))                      § unclear-node
          stateDiagram¶[*] --> t : x¶t --> t : y¶t --> [*]       § unclear-node
          graph LR¶start --> s ---|x| t(((t))) -->|y| t          § no-arrowhead
          """)
  void marksWhatItDoesNotUnderstand(String text, String code) {
    assertUnexplained(diagram(text), code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          CHART start --> s¶style t stroke-width:4px               § unclear-accepting
          CHART start --> s¶t[[t]]                                 § unclear-accepting
          STATES [*] --> s¶class t green                           § unclear-accepting
          STATES [*] --> s¶%% t is final                           § unread-note
          STATES [*] --> s¶t --> [*]¶s --> dead : y¶dead --> [*]   § unclear-accepting
          STATES [*] --> s¶class t accept¶s --> [*]                § unclear-accepting
          CHART start --> s¶t(((t))) -->|y| d[...] -->|y| t        § ellipsis
          CHART t(((t)))                                           § no-start
          """)
  void asksAPersonWhereTheReadingMayBeWrong(String text, String code) {
    assertForAPerson(diagram(text), "xy*", code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          STATES state u {¶[*] --> v¶}      § 4 § states inside it
          STATES state u <<fork>>           § 4 § a fork
          STATES s -->|x| t                 § 4 § p --> q : a
          STATES s --> t --> u              § 4 § one transition on a line
          STATES note left of s¶why         § 4 § end note
          CHART s --> t : x                 § 4 § p -->|a| q
          CHART s -->|x t                   § 4 § never closed
          CHART subgraph g¶u¶end¶s --> g    § 7 § whole subgraph
          """)
  void refusesWithTheLine(String text, int line, String message) {
    Diagnostic fault = fault(diagram(text));
    assertThat(fault.message()).contains(message);
    assertThat(fault.place().line()).isEqualTo(line);
  }

  @Test
  void aSemicolonInALabelPartsSymbols() {
    assertLanguage(read(diagram("stateDiagram¶[*] --> s¶s --> t : x;y¶t --> [*]"), "xy"), "x|y");
  }

  @Test
  void statesHaveTheNamesThatAreShown() {
    assertThat(drawing(Samples.text("states.mmd")).names(0, 1)).containsExactly("waiting", "t");
  }

  @Test
  void drawsTransducersToo() {
    assertThat(read(diagram("stateDiagram¶[*] --> s¶s --> s : x/1¶s --> s : y/0")).answer())
        .isInstanceOf(TransducerAnswer.class);
  }

  @ParameterizedTest
  @CsvSource({
    "stateDiagram-v2, true",
    "'  flowchart LR  %% mine', true",
    "graph TD;a-->b, true",
    "graph, true",
    "graph G {, false",
    "graph {, false",
    "graph of my automaton, false",
    "sequenceDiagram, false"
  })
  void tellsAHeader(String line, boolean opens) {
    assertThat(MermaidFormat.opens(line)).isEqualTo(opens);
  }
}
