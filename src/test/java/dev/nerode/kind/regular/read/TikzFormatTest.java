package dev.nerode.kind.regular.read;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.codes;
import static dev.nerode.kind.regular.read.Answers.fault;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TikzFormatTest {
  private static final String STATES =
      "\\node[state,initial] (s) {$s$}; \\node[state,accepting] (t) {};";

  private static String picture(String body) {
    return "\\documentclass{article}\n"
        + "\\tikzset{->, end/.style={state, double}}\n"
        + "\\begin{document}\n"
        + "\\begin{tikzpicture}[shorten >=1pt, >=stealth', initial text=]\n"
        + body.replace("STATES", STATES)
        + "\n\\end{tikzpicture}\n\\end{document}\n";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "STATES \\path[->] (s) edge node {$x$} (t) (t) edge[loop above] node {y} ();",
        "STATES \\draw (s) edge[above] node[circle]{x} (t) edge[loop] node{$\\epsilon$} (s) % (s)"
            + " edge node {y} (t)\n"
            + " (t) edge node{\\texttt{y}} (t);",
        "STATES \\draw[->] (s.east) -- node[above] {x} (t.west); \\draw (t) to[out=0,in=90] node"
            + " {y} (t);",
        "STATES \\draw (s) -- ++(0,1) -| (t) node[midway] {x}; \\draw (t) .. controls (1,1) and"
            + " (2,2) .. node {y} (t);",
        "STATES \\path (t) edge[<-, \"$x$\"] (s) edge[loop, edge label=y] ();",
        "STATES \\begin{scope}[<-] \\path (t) edge node {x} (s); \\end{scope} \\path (t) edge node"
            + " {y} node {$\\lambda$} ();",
        "\\n"
            + "ode (s) [state, initial above] at (0,1) {s} edge node {x} (t); \\n"
            + "ode[end] (t) {t} edge node {y} ();",
        "\\tikzstyle{every node}=[circle] \\n"
            + "ode (s) {s}; \\n"
            + "ode[double] (t) {t}; \\coordinate (i) at (-1,0); \\draw (i) -- (s); \\draw (s) edge"
            + " node {x} (t) (t) edge node {y} ();",
        "\\n"
            + "ode[state, initial where=above] (u) {}; \\n"
            + "ode[state] (s) {}; \\n"
            + "ode[end] (t) {}; \\n"
            + "ode at (2,2) {My DFA}; \\draw[<-] (s) -- node {start} ++(-1,0); \\draw (s) edge node"
            + " {x} (t) (u) edge node {y} (t) (t) edge node {y} ();"
      })
  void readsTheUsualWaysToDraw(String body) {
    assertLanguage(read(picture(body)), "xy*");
    assertThat(codes(read(picture(body)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          \\foreach \\i in {0,1} \\node[state] (q\\i) {};   @ cannot read \\foreach
          STATES \\path (s) edge node {\\one} (t);          @ cannot read \\one
          STATES \\path (s) edge node {x} (u);              @ no such state
          STATES \\path (s) edge node {x} (1,2);            @ from a state to a state
          STATES \\path (s) edge node {x} (t)               @ End each path
          \\node[state with output] (s) {};                 @ Moore machine
          \\node[state, initial text=go] (s) {};            @ option 'initial'
          """)
  void refuses(String body, String message) {
    assertThat(fault(picture(body)).message()).contains(message);
  }
}
