package dev.nerode.syntax.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Reading;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.read.Answers;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Draws random automata in random ways, among random decoration, and reads them back. */
class PicturePropertiesTest {
  private static final int PICTURES = 1_500;
  private static final Alphabet XY = Alphabet.of("xy");

  /**
   * Ways to draw each part, parted by §. P and Q are states, L is a label and N a new id. A reader
   * must understand the plain ways, and may ask a person about the doubtful.
   */
  enum Language {
    TIKZ(
        "\\begin{tikzpicture}\n%s\\end{tikzpicture}\n",
        "\\node[state] (P) {$P$};§\\node (P) [circle, draw] at (1,2) {P};",
        "\\node[state, accepting] (P) {P};§\\node[circle, double] (P) {};",
        "\\node[state, fill=green] (P) {P};§\\node[state, label=final] (P) {P};",
        "\\draw[<-] (P) -- ++(-1,0);§\\node (N) {start}; \\draw[->] (N) -- (P);",
        "\\path[->] (P) edge node {$L$} (Q);§\\path[->]{(P) edge[\"L\"] (Q)};"
            + "§\\draw[<-] (Q) to node {L} (P);§\\draw[->, dashed] (P) -- (Q) node[midway] {L};",
        "\\node (N) {seen so far}; \\draw[dashed] (N) -- (P);§\\node {Question two};"
            + "§\\draw[decorate, decoration=brace] (P) -- (Q);§\\draw (0,0) rectangle (4,4);"
            + "§\\node (N) {seen so far}; \\draw (P) -- (N);§% \\path (P) edge node {L} (Q);",
        "\\draw[decorate, decoration=brace] (P) -- node {L} (Q);§\\draw[dotted] (P) -- (Q);"
            + "§\\node (N) {look here}; \\draw[->] (N) -- (P);§\\draw[->, dashed] (3,3) -- (P);"
            + "§\\draw[->] (P) -- ++(1,0);§\\node (N) {\\dots}; \\draw[->] (P) -- (N) -- (Q);"),
    DOT(
        "digraph {\n%s}\n",
        "P;§P [shape=circle, label=\"P\"]",
        "P [shape=doublecircle]§P [peripheries=2, label=\"\"]",
        "P [color=red]§P [shape=box]§P [xlabel=accept]",
        "N [shape=point]; N -> P§N [style=invis]; N -> P [label=start]",
        "P -> Q [label=\"L\"]§Q -> P [dir=back, label=<L>]§P -> Q [xlabel=\"L\", style=dashed]",
        "N [shape=note, label=\"seen so far\"]; N -> P [style=dotted]§P -> Q [style=invis]"
            + "§subgraph cluster_legend { N [shape=point]; N -> kN; kN [shape=doublecircle] }"
            + "§N [shape=box, label=\"seen so far\"]; P -> N [dir=none]§// P -> Q [label=L]",
        "N [shape=none, label=\"look here\"]; N -> P§N [shape=point]; P -> N§P -> Q [dir=none]"
            + "§N [label=\"...\"]; P -> N -> Q [label=\"L\"]"),
    STATE_DIAGRAM(
        "stateDiagram-v2\n%s",
        "P§state \"in P\" as P§P : seen so far",
        "P --> [*]§P --> [*] : accept",
        "class P green§note right of P : accepting§class P accept§P:::final",
        "[*] --> P§[*]-->P: start",
        "P --> Q : L§P-->Q:L;§P --> Q : \"L\" %% why",
        "note left of P : seen so far§note right of P\nP --> Q : L\nend note§direction LR"
            + "§%% P --> Q : L§classDef big font-size:20px",
        "P --> Q§P --> N_dead : L\nN_dead --> [*]§P --> Q : ...§P --> [*] : reject"),
    FLOWCHART(
        "flowchart LR\n%s",
        "P((P))§P§P[\"in P\"]§P@{ shape: circle }",
        "P(((P)))§P@{ shape: dbl-circ, label: \"P\" }§P:::accept§class P final",
        "style P stroke-width:4px§P[[P]]§P --> N(( ))",
        "N@{ shape: sm-circ } --> P§N[Start] --> P§N[ ] --> P; style N opacity:0",
        "P -->|L| Q§P -- L --> Q§P-.->|\"L\"|Q;§P == \"L\" ==> Q",
        "N[seen so far] -.- P§P ~~~ Q§%% P -->|L| Q§linkStyle default stroke:red"
            + "§subgraph Legend\nN(((accepting)))\nend",
        "N[look here] --> P§P --- Q§P -->|L| N[...] -->|L| Q");

    private final String frame;
    private final String state;
    private final String accepting;
    private final String doubtfulAccepting;
    private final String start;
    private final String arrow;
    private final String decoration;
    private final String doubtfulDecoration;

    Language(String... ways) {
      frame = ways[0];
      state = ways[1];
      accepting = ways[2];
      doubtfulAccepting = ways[3];
      start = ways[4];
      arrow = ways[5];
      decoration = ways[6];
      doubtfulDecoration = ways[7];
    }
  }

  @ParameterizedTest
  @EnumSource
  void plainDecorationLeavesTheLanguageAndAsksNobody(Language language) {
    for (int seed = 0; seed < PICTURES; seed++) {
      Random random = new Random(seed);
      FiniteAutomaton automaton = automaton(random);
      String text = drawn(automaton, language, false, random);
      Reading reading = Answers.read(text, "xy");
      assertThat(reading.findings()).as("seed %d:%n%s", seed, text).isEmpty();
      assertThat(sameLanguage(reading, automaton)).as("seed %d:%n%s", seed, text).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void doubtfulDecorationLeavesTheLanguageOrAsksAPerson(Language language) {
    for (int seed = 0; seed < PICTURES; seed++) {
      Random random = new Random(seed);
      FiniteAutomaton automaton = automaton(random);
      String text = drawn(automaton, language, true, random);
      Reading reading = Answers.read(text, "xy");
      boolean asks =
          !reading.unexplained().isEmpty()
              || reading.findings().stream().anyMatch(Diagnostic::isBlocking);
      assertThat(asks || sameLanguage(reading, automaton)).as("seed %d:%n%s", seed, text).isTrue();
    }
  }

  private static boolean sameLanguage(Reading reading, FiniteAutomaton automaton) {
    return RegularAnswer.of(reading.answer())
        .toNfa(XY.with(reading.answer().symbols()))
        .minimalDfa(Budget.standard())
        .equals(automaton.toNfa().minimalDfa(Budget.standard()));
  }

  /** The first state starts and the last accepts, and so may others. */
  private static FiniteAutomaton automaton(Random random) {
    int size = 2 + random.nextInt(4);
    List<State> states = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    for (int state = 0; state < size; state++) {
      boolean accepts = state == size - 1 || (state > 0 && random.nextInt(3) == 0);
      states.add(new State("q" + state, state == 0 || random.nextInt(8) == 0, accepts));
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        String label = List.of("x", "y", "x", "y", "").get(random.nextInt(5));
        arrows.add(new Arrow(state, label, random.nextInt(size)));
      }
    }
    return new FiniteAutomaton(XY, states, arrows.stream().distinct().toList(), Map.of());
  }

  private static String drawn(
      FiniteAutomaton automaton, Language language, boolean doubtful, Random random) {
    List<String> lines = new ArrayList<>();
    boolean oddMarks = doubtful && random.nextInt(3) == 0;
    // An author marks all starts in one way, and all accepting states.
    String start = pick(language.start, random);
    String mark = pick(oddMarks ? language.doubtfulAccepting : language.accepting, random);
    for (int index = 0; index < automaton.size(); index++) {
      State state = automaton.states().get(index);
      add(lines, state.accepting() ? mark : pick(language.state, random), index, index, "");
      if (state.start()) {
        add(lines, start, index, index, "");
      }
    }
    for (Arrow arrow : automaton.arrows()) {
      String label = arrow.isEpsilon() ? "ε" : arrow.label();
      add(lines, pick(language.arrow, random), arrow.from(), arrow.to(), label);
    }
    for (int count = random.nextInt(4); count > 0; count--) {
      String ways =
          doubtful && random.nextBoolean() ? language.doubtfulDecoration : language.decoration;
      int size = automaton.size();
      add(lines, pick(ways, random), random.nextInt(size), random.nextInt(size), "x");
    }
    Collections.shuffle(lines, random);
    return language.frame.replace("%s", String.join("\n", lines) + "\n");
  }

  private static void add(List<String> lines, String way, int from, int to, String label) {
    lines.add(
        way.replace("N", "n" + lines.size())
            .replaceAll("\\bP\\b", "q" + from)
            .replaceAll("\\bQ\\b", "q" + to)
            .replaceAll("\\bL\\b", label));
  }

  private static String pick(String ways, Random random) {
    String[] each = ways.split("§");
    return each[random.nextInt(each.length)];
  }
}
