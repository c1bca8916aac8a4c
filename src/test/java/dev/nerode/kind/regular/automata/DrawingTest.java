package dev.nerode.kind.regular.automata;

import static dev.nerode.kind.regular.automata.RandomAutomata.AB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.graph.Drawing.State;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final List<State> STATES =
      List.of(new State("p", true, false), new State("t1", false, true));
  private static final Nfa EVEN_AS = Examples.multipleOf(2).toNfa();

  private static FiniteAutomaton drawing(Arrow... arrows) {
    return new FiniteAutomaton(Alphabet.EMPTY, STATES, List.of(arrows), Map.of("E*", EVEN_AS));
  }

  private static List<String> firstWords(Nfa nfa) {
    return Words.first(nfa.minimalDfa(Budget.standard()), 4);
  }

  @Test
  void dropsRepeatedArrowsAndLearnsTheirSymbols() {
    FiniteAutomaton drawing =
        new FiniteAutomaton(
            Alphabet.of("z"),
            STATES,
            List.of(new Arrow(0, "c", 1), new Arrow(0, "c", 1), new Arrow(1, "E*", 0)),
            Map.of("E*", EVEN_AS));
    assertThat(drawing.arrowsByState())
        .containsExactly(List.of(new Arrow(0, "c", 1)), List.of(new Arrow(1, "E*", 0)));
    assertThat(drawing.alphabet().joined()).isEqualTo("zabc");
    assertThat(drawing.usedSymbols().joined()).isEqualTo("abc");
    assertThat(drawing.names(1, 0)).containsExactly("t1", "p");
  }

  @Test
  void aDeterministicDrawingMayLackTransitionsButHasNoChoice() {
    assertThat(drawing(new Arrow(0, "𝜋", 1), new Arrow(1, "𝜋", 1)).isDeterministic()).isTrue();
    assertThat(drawing(new Arrow(0, "a", 0), new Arrow(0, "a", 1)).isDeterministic()).isFalse();
    assertThat(drawing(new Arrow(0, "", 1)).isDeterministic()).isFalse();
    assertThat(drawing(new Arrow(0, "ab", 1)).isDeterministic()).isFalse();
    assertThat(drawing(new Arrow(0, "E*", 1)).isDeterministic()).isFalse();
    List<State> twoStarts = List.of(STATES.get(0), STATES.get(1).marked(true, true));
    assertThat(new FiniteAutomaton(AB, twoStarts, List.of()).isDeterministic()).isFalse();
  }

  @Test
  void isPlacedOnlyWhenEveryStateIs() {
    State placed = STATES.get(0).at(new Point(1, 2));
    assertThat(new FiniteAutomaton(AB, List.of(placed), List.of()).isPlaced()).isTrue();
    assertThat(new FiniteAutomaton(AB, List.of(placed, STATES.get(1)), List.of()).isPlaced())
        .isFalse();
  }

  @Test
  void anotherAlphabetDropsTheArrowsThatItCannotSpell() {
    FiniteAutomaton drawing = drawing(new Arrow(0, "a", 1), new Arrow(0, "c", 1));
    assertThat(firstWords(drawing.toNfa())).containsExactly("a", "c");
    assertThat(firstWords(drawing.toNfa(AB))).containsExactly("a");
  }

  @Test
  void expandingNamesNewStatesWithoutAClash() {
    FiniteAutomaton expanded = drawing(new Arrow(0, "aba", 1)).expanded();
    assertThat(expanded.states()).extracting(State::name).containsExactly("p", "t1", "t2", "t3");
    assertThat(expanded.arrows())
        .containsExactlyInAnyOrder(
            new Arrow(0, "a", 2), new Arrow(2, "b", 3), new Arrow(3, "a", 1));
  }

  @Test
  void expandingKeepsTheLanguageOfAnExpression() {
    FiniteAutomaton expanded = drawing(new Arrow(0, "E*", 1)).expanded();
    assertThat(expanded.arrows()).noneMatch(expanded::isCompound);
    assertThat(firstWords(expanded.toNfa())).containsExactly("", "b", "aa", "bb");
  }

  @Test
  void aPlainDrawingNeedsNoExpanding() {
    FiniteAutomaton plain = drawing(new Arrow(0, "a", 1), new Arrow(0, "", 1));
    assertThat(plain.expanded()).isSameAs(plain);
  }

  @Property(seed = "14", tries = 100)
  void drawingAnNfaKeepsItsLanguage(@ForAll Random random) {
    Nfa nfa = RandomAutomata.nfa(random, AB, 1 + random.nextInt(8)).reversed();
    FiniteAutomaton drawing = FiniteAutomaton.of(nfa);
    assertThat(drawing.name(0)).isEqualTo("q0");
    assertThat(drawing.starts()).isEqualTo(nfa.starts());
    assertThat(drawing.toNfa().minimalDfa(Budget.standard()))
        .isEqualTo(nfa.minimalDfa(Budget.standard()));
  }
}
