package dev.nerode.kind.regular.read;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.codes;
import static dev.nerode.kind.regular.read.Answers.drawing;
import static dev.nerode.kind.regular.read.Answers.fault;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormatTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "     x   y\n->s  t   -\n *t  -   t\n",
        "x y\n->s t -\n*t - t",
        "δ x y\n→ s t ∅\n* t ∅ t",
        "d x y\n>s t Ø\nt* {} t",
        "Q 1\nx y\n->s t -\n*t - t",
        "Problem 2 b\nstate x y\n->s t -\n*t - t",
        "Sheet 3, part 2\n\nδ\tx\ty\n→ s\tt\t-\n∗ t\t∅\tt\n",
        "\tx\ty\n->s\tt\n*t\t\tt\n",
        "x\ty\n->s\tt\t\n*t\t\tt\n",
        "δ\t\tx\ty\n->s\tt\t-\n*t\t\t-\t\tt\n",
        "Sheet 3;;\n;;\nState;x;y\n->s;t;\n;;\n*t;;t\n",
        "sep=;\nState;x;y\n->s;t;\n*t;;t\n",
        ",,x,y\n->,s,t,\n*,t,,t\n",
        "\"state\",\"x\",\"y\"\n\"->s\",\"t\",\"\"\n\"*t\",\"\",\"t\"\n",
        "state,x,y,start,accepting\ns,t,,yes,no\nt,,t,,TRUE\n",
        "# Answer\n\n| | x | y |\n|:-:|---|---|\n| →s | {t} | ∅ |\n| \\*t | {} | `t` |\n",
        "| **δ** | **x** | **y** |\n|-|-|-|\n| $\\to q_0$ | $q_1$ | $\\emptyset$ |\n| *q1 | | q₁ |",
        "    | x | y\n----+---+---\n->s | t | -\n *t | - | t\n",
        "    | x  y\n----+------\n->s | t  -\n *t | -  t\n",
        "┌────┬───┬───┐\n"
            + "│ δ  │ x │ y │\n"
            + "├────┼───┼───┤\n"
            + "│ →s │ t │   │\n"
            + "│ ←t │   │ t │\n"
            + "└────┴───┴───┘",
        "\\begin{tabular}{c|cc}\n"
            + "$\\delta$ & x & y \\\\ \\hline\n"
            + "$\\r"
            + "ightarrow s$ & t & $\\emptyset$ \\\\\n"
            + "$*t$ & -- & $\\{t\\}$\n"
            + "\\end{tabular}",
        "Start state: s\nF = {t}\nTransitions:\nstate x y\ns t -\nt - t\n",
        "state x y\ns t -\nt - t\n\nstart: s\naccept: t\n",
        "Present state | Input x | Input y\ns (start) | t | none\nt (final) | — | t\n",
        "δ x y\ns (start) t -\n((t)) - *t\n",
        "δ\u00A0x\u00A0y\n\uF0E0\u00A0s\u00A0t\u00A0–\n•\u00A0t\u00A0–\u00A0t\n",
        "```\nδ   x   y   eps\n->s t   -   -\nt   -   t   u\n*u  -   -   -\n```\n",
        "δ x y\n*B - B\n->A B -\n",
        "x y\n->s: t -\n*t: - t\n",
        "State\tx\ty\tNotes\n->s\tT\t\tfirst\n*t\t\tt\tafter the x\n",
        "    x    y\n->s t\n*t       t\n"
      })
  void readsTheUsualLayouts(String table) {
    assertThat(read(table).format()).isEqualTo("transition table");
    assertLanguage(read(table), "xy*");
    assertLanguage(read(table, "xy"), "xy*");
  }

  @Test
  void statesMayBeNamedLikeTheSymbols() {
    assertLanguage(read("  0 1\n1 0 1\n->*0 1 0\n"), "(1|01*0)*");
    assertLanguage(read("Question 1\n0 1\n->*0 1 0\n1 0 1\n", "01"), "(1|01*0)*");
  }

  @Test
  void aSetIsOneStateWhereARowHasThatName() {
    FiniteAutomaton subsets = drawing("δ x y\n->{s} {t, s} {}\n*{s,t} [s t] {s}\n∅ ∅ ∅");
    assertThat(subsets.isDeterministic()).isTrue();
    assertThat(subsets.arrows()).hasSize(6);
    assertThat(drawing("δ x\n->s s, t\n*t -").arrows()).hasSize(2);
    assertThat(drawing("δ,x\n->s,{s,t}\n*t,").arrows()).hasSize(2);
  }

  @Test
  void aHeadingThatAnEditorChangedIsNotTakenForAnotherSymbol() {
    assertLanguage(read("δ X Y\n->s t -\n*t - t", "xy"), "xy*");
    assertThatThrownBy(() -> read("δ x ?\n->s t t\n*t - -", "xy"))
        .hasMessageContaining("may be an ε");
  }

  @Test
  void pairsKeepTheirOrder() {
    assertLanguage(read("δ x\n->(p,q) (q, p)\n*(q,p) (p, q)"), "x(xx)*");
  }

  @Test
  void aColumnMayHaveSeveralSymbols() {
    assertLanguage(read("δ | 0-2 | a,b\n->s | t | -\n*t | - | t"), "[012][ab]*");
  }

  @Test
  void saysWhatItPassedOver() {
    assertThat(codes(read("δ x\n->*s s\n\nThanks for reading this far\n")))
        .containsExactly("line-skipped");
    assertThat(codes(read("δ x\n->s s\n"))).containsExactly("no-accepting-mark");
    assertThat(codes(read("δ x\n->s t\n(t) t\n"))).contains("circled-state");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "δ x y/->s s t u/*t - t@2@9@No symbol heads",
        "δ    x    y/->s    t/*t   -    t@2@9@needs a state and then 2 cells",
        "δ     x       y/->s   s t/*t    -       t@2@9@not clear which column",
        "δ,x,y/->s,s,t,t/*t,,t@2@9@No symbol heads",
        "δ,x,y/->s,t/*t,,t@2@6@needs a state",
        "δ,x,y/#NAME?,t,/*t,,t@2@1@formula",
        "δ x x/->s s s@1@5@Two columns",
        "δ x/->s u/*t t@2@5@no such state",
        "δ x/->s s/*s s@3@1@Two states",
        "δ,x/->s,t/t,t/t wins,@4@1@not a row",
        "from,on,to/>s,x,t/*t,y@3@1@a symbol and the next state",
        "δ x/s s@0@0@start state"
      })
  void marksWhatIsAmbiguous(String table, int line, int column, String message) {
    Diagnostic fault = fault(table.replace('/', '\n'));
    assertThat(fault.message()).contains(message);
    assertThat(List.of(fault.place().line(), fault.place().column())).containsExactly(line, column);
  }
}
