package dev.nerode.syntax.picture;

import static dev.nerode.kind.regular.read.Answers.fault;
import static dev.nerode.kind.regular.read.Answers.read;
import static dev.nerode.syntax.picture.Verdicts.assertForAPerson;
import static dev.nerode.syntax.picture.Verdicts.assertUnderstood;
import static dev.nerode.syntax.picture.Verdicts.assertUnexplained;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each example is added to a picture of xy*, with the states s and t. */
class DecorationTest {
  private static final String STATES =
      "\\node[state,initial] (s) {$s$}; \\node[state,accepting] (t) {$t$};\n";

  private static String environment(String body) {
    return "\\begin{tikzpicture}\n" + body + "\n\\end{tikzpicture}\n";
  }

  private static String tikz(String more) {
    return environment(STATES + "\\path[->] (s) edge node {x} (t) (t) edge node {y} ();\n" + more);
  }

  private static String dot(String more) {
    return "digraph {\ni [shape=point]; t [shape=doublecircle]; i -> s; s -> t [label=x];"
        + " t -> t [label=y];\n"
        + more
        + "\n}\n";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\path{(s) edge node {x} (t) (t) edge node {y} ()};",
        "\\path[->]{ (s) edge node {x} (t); \\path (t) edge node {y} (); }",
        "\\path {[<-] (t) edge node {x} (s)} (t) edge node {y} ();",
        "{[<-] \\path (t) edge node {x} (s);} \\draw (t) node[below] {done} edge node {y} ();"
      })
  void bracesGroupAPath(String lines) {
    assertUnderstood(environment(STATES + lines));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\node (n) {x came first}; \\draw[dashed] (n) -- (t);",
        "\\node (n) {x came first}; \\draw (t) -- (n); \\draw (n) -- (s);",
        "\\node[draw] (n) {x came first}; \\draw[->, densely dotted] (n) -- (t);",
        "\\draw[->, dashed] (4,2) node {x came first} -- (t);",
        "\\node (n) {accepting}; \\draw (n) -- (t);",
        "\\draw[decorate, decoration={brace}] (s.north) -- (t.north);",
        "\\draw[gray] (-1,-1) rectangle (5,1); \\node[draw, fit=(s)(t)] {};",
        "\\begin{pgfonlayer}{background} \\fill[gray] (0,0) rectangle (1,1); \\end{pgfonlayer}",
        "\\path (s) -- (t); \\path (t) edge[draw=none] (s);"
      })
  void tikzDecorationIsPassedOver(String more) {
    assertUnderstood(tikz(more));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          \\draw[decorate, decoration=brace] (t) -- node {x} (s);        @ unclear-line
          \\node (n) {x came first}; \\draw[->] (n) -- (t);              @ unclear-line
          \\node (n) {x came first}; \\draw (n) -- node {so} (t);        @ unclear-line
          \\draw (t) -- ++(0,-1) node[below] {stays here};               @ unclear-line
          \\draw (s) circle (4mm);                                       @ unclear-line
          \\draw[->] (0,1) -- (2,1);                                     @ unclear-line
          \\path (t) -- node {x} (s);                                    @ unclear-line
          \\node at (1,1) {x};                                           @ unread-note
          \\node {missing arrows lead to a trap};                        @ unread-note
          \\node (n) {final}; \\draw[dashed] (n) -- (s);                 @ unread-note
          \\node {$\\vdots$};                                            @ ellipsis
          \\node[state, \\mine] (u) {u};                                 @ tex-macro
          \\node (u) {u}; \\path[->] (s) edge node {y} (u);              @ unclear-node
          """)
  void tikzThatMayMeanSomethingIsUnexplained(String more, String code) {
    assertUnexplained(tikz(more), code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n [shape=note, label=\"x came first\"]; n -> t [style=dashed]",
        "n [shape=plaintext, label=\"x came first\"]; t -> n [arrowhead=none]",
        "n [shape=box, label=\"x came first\"]; n -> t [dir=none]",
        "label=\"One x, then y\"; t [xlabel=accepting]",
        "subgraph cluster_a { label=Legend; a [shape=point]; b [shape=doublecircle]; a -> b }"
      })
  void dotDecorationIsPassedOver(String more) {
    assertUnderstood(dot(more));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          n [shape=plaintext, label="x came first"]; n -> t    @ unclear-line
          n [shape=note, label="a remark"]; t -> n [label=see] @ unclear-line
          t -> t [label=y, headlabel=x]                        @ several-labels
          s [xlabel=final]                                     @ unread-note
          label="other symbols are ignored"                    @ unread-note
          """)
  void dotThatMayMeanSomethingIsUnexplained(String more, String code) {
    assertUnexplained(dot(more), code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"$\\cdots$", "\\dots", "$\\ldots$", "...", ". . ."})
  void dotsAmongTheStatesGoToAPersonEvenIfTheLanguageIsRight(String dots) {
    String more =
        "\\node (d) {" + dots + "}; \\path[->] (t) edge node {y} (d) (d) edge node {y} (t);";
    assertForAPerson(tikz(more), "xy*", "ellipsis");
    assertThat(read(tikz(more)).diagnostics().get(0).message()).contains("dots");
    assertForAPerson(dot("t -> \"...\" -> t [label=y]"), "xy*", "ellipsis");
  }

  @Test
  void aStateMayBeCalledStart() {
    String states =
        "digraph { End [shape=doublecircle]; Start -> End [label=x]; End -> End [label=y];";
    assertUnderstood(states + " i [shape=point]; i -> Start }");
    assertForAPerson(states + " }", "xy*", "no-start");
  }

  @Test
  void aColourMayBeMeantToAccept() {
    assertForAPerson(dot("t [shape=\"\", color=green]"), "xy*", "unclear-accepting");
    assertForAPerson(tikz("").replace("accepting", "very thick"), "xy*", "unclear-accepting");
  }

  @Test
  void anArrowToNothingMayBeMeantToAccept() {
    assertUnexplained(dot("t [shape=circle]; e [shape=point]; t -> e"), "unclear-accepting");
  }

  @Test
  void aSecondSortOfStartArrowMayBeAPointer() {
    assertForAPerson(dot("start -> t"), "xy*", "unclear-start");
    assertForAPerson(tikz("\\draw[->] (3,3) -- (t);"), "xy*", "unclear-start");
  }

  @Test
  void statesMayBeFilledAndNotOutlined() {
    assertUnderstood("\\tikzset{every state/.style={draw=none, fill=blue}}" + tikz(""));
  }

  @Test
  void linesBeforeTheFirstNodeAreRead() {
    assertUnderstood("\\path (s) edge node {x} (t) (t) edge node {y} ();\n" + STATES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          \\path (s) \\arrowto{t};                        @ cannot read \\arrowto
          \\path foreach \\n in {s} { (\\n) edge (t) };   @ cannot read foreach
          \\path (s) edge node {x} (t) \\draw (s) -- (t); @ End each path
          """)
  void whatOnlyTexCanDrawIsRefusedByName(String more, String message) {
    assertThat(fault(tikz(more)).message()).contains(message);
  }
}
