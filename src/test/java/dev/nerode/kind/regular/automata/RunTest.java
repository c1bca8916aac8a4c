package dev.nerode.kind.regular.automata;

import static dev.nerode.kind.regular.automata.RandomAutomata.AB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.State;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RunTest {
  private static final Arrow SHORT_CUT = new Arrow(0, "ab", 2);
  private static final FiniteAutomaton DRAWING =
      new FiniteAutomaton(
          AB,
          List.of(
              new State("p", true, false),
              new State("q", false, false),
              new State("r", false, true)),
          List.of(new Arrow(0, "", 1), new Arrow(1, "a", 1), new Arrow(1, "b", 2), SHORT_CUT));

  @Test
  void showsOnlyDrawnStatesAfterEachPrefix() {
    assertThat(Run.of(DRAWING, "ab", Budget.standard()))
        .isEqualTo(new Run("ab", List.of(List.of(0, 1), List.of(1), List.of(2)), true));
    assertThat(Run.of(DRAWING, "c", Budget.standard()))
        .isEqualTo(new Run("c", List.of(List.of(0, 1), List.of()), false));
  }

  @Test
  void theAcceptingPathTakesTheFewestArrows() {
    assertThat(Run.acceptingPath(DRAWING, "ab", Budget.standard())).contains(List.of(SHORT_CUT));
    assertThat(Run.acceptingPath(DRAWING, "b", Budget.standard()))
        .contains(List.of(new Arrow(0, "", 1), new Arrow(1, "b", 2)));
  }

  @Test
  void chargesForActiveStatesAndForArrowsTried() {
    FiniteAutomaton cycle = FiniteAutomaton.of(Examples.multipleOf(64).toNfa());
    Steps.assertCosts(3 * (32 + 2), budget -> Run.of(cycle, "aba", budget));
    Steps.assertCosts(2 * 2 * 64, budget -> Run.acceptingPath(cycle, "bb", budget));
  }

  @Property(seed = "15", tries = 50)
  void exactlyTheAcceptedWordsHaveAPathThatSpellsThem(@ForAll Random random) {
    Nfa nfa = RandomAutomata.nfa(random, AB, 1 + random.nextInt(6));
    FiniteAutomaton drawing = FiniteAutomaton.of(nfa);
    for (String word : RandomAutomata.allWords(AB, 4)) {
      Optional<String> spelled =
          Run.acceptingPath(drawing, word, Budget.standard())
              .map(path -> path.stream().map(Arrow::label).collect(Collectors.joining()));
      assertThat(spelled).isEqualTo(Optional.of(word).filter(nfa::accepts));
    }
  }
}
