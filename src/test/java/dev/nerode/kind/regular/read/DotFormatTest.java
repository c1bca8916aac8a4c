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

class DotFormatTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "digraph { i [shape=point]; t [shape=doublecircle]; i -> s; s -> t [label=x]; t -> t"
            + " [label=\"y\"] }",
        "/* a */ // b\n"
            + "strict DiGraph \"M 1\" {\n"
            + "# c\n"
            + "node [shape=doublecircle] t\n"
            + "node [shape=circle]\n"
            + "\"\" [shape=none]\n"
            + "\"\" -> s\n"
            + "s:e -> t:w [label=x] t -> t [label=y][color=red] }",
        "digraph { s; node [shape=doublecircle]; s; t; node [shape=circle]; start -> s; s -> t"
            + " [label=x]; t -> t [label=y] }",
        "digraph { subgraph c { node [peripheries=2]; t } k [style=invis]; k -> s [label=start];"
            + " edge [label=x]; s -> t; edge [label=y]; t -> t }",
        "digraph { i [shape=plaintext]; t, u [shape=doublecircle]; i -> s; s -> {t u} [label=x];"
            + " t -> u -> t [label=<<b>y</b><br/>&#949;>]; s -> u [style=invis] }",
        "digraph { i [shape=point]; t [shape=doublecircle]; i -> s; t -> s [dir=back, label=x];"
            + " t -> t [label=\"y\\n\" + \"\\lambda\"] }",
        "digraph { i [shape=point]; t [shape=doublecircle]; i → s; s → t [label=“x”]; t → t"
            + " [label=“y, &epsilon;”] }"
      })
  void readsTheConventions(String dot) {
    assertLanguage(read(dot), "xy*");
    assertThat(codes(read(dot))).isEmpty();
  }

  @Test
  void labelsNameTheStates() {
    assertThat(drawing(Samples.text("answer.dot")).names(0, 1, 2)).containsExactly("u1", "s", "t");
  }

  @Test
  void edgesThatAStrictGraphMergesGoToAPerson() {
    assertThat(
            codes(
                read(
                    "strict digraph { i [shape=point] s [shape=doublecircle] i -> s s -> s"
                        + " [label=x] s -> s [label=y] }")))
        .containsExactly("merged-edges");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          digraph { s -> t [label=x] }        @ No state is the start
          graph { s -- t }                    @ no direction
          digraph { s -> t [label=x,y] }      @ in quotes
          digraph { s -> t [label="x] }       @ never closed
          digraph { s -> t                    @ cut short
          digraph { s } digraph { t }         @ one graph
          """)
  void refuses(String dot, String message) {
    assertThat(fault(dot).message()).contains(message);
  }
}
