package dev.nerode.kind.regular.textbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkedExamplesTest {
  private static Conversion converted(
      FiniteAutomaton source, Conversion.Target target, MinimisationMethod method) {
    return Conversion.of(source, target, method, Budget.standard());
  }

  private static Conversion converted(FiniteAutomaton source, Conversion.Target target) {
    return converted(source, target, MinimisationMethod.TABLE);
  }

  private static List<List<String>> tableRows(List<Step> steps, String firstHeader) {
    return steps.stream()
        .filter(
            step -> step instanceof Step.Table table && table.header().get(0).equals(firstHeader))
        .flatMap(step -> ((Step.Table) step).rows().stream())
        .toList();
  }

  private static List<String> resultRows(Conversion conversion) {
    return tableRows(conversion.summary(), "δ").stream().map(row -> String.join(" ", row)).toList();
  }

  private static List<String> subsets(FiniteAutomaton nfa) {
    return tableRows(converted(nfa, Conversion.Target.DFA).summary(), "δ").stream()
        .map(row -> row.get(0))
        .toList();
  }

  @Test
  void theSubsetConstructionsFindTheCoursesStates() {
    assertThat(subsets(Examples.SECOND_LAST))
        .containsExactly("→{q0}", "{q0,q1}", "*{q0,q2}", "*{q0,q1,q2}");
    assertThat(subsets(Examples.ENDS_AB)).containsExactly("→{q0}", "{q0,q1}", "*{q0,q2}");
    assertThat(subsets(Examples.PQR)).containsExactly("→{p}", "{p,q}", "*{p,r}", "*{p,q,r}");
    assertThat(subsets(Examples.FIVE)).containsExactly("→{1,2}", "*{3,4,5}", "*{5}", "*{4,5}", "∅");
  }

  @Test
  void deltaStarGivesTheSetAfterEachPrefix() {
    DeltaStar run = DeltaStar.of(Examples.SECOND_LAST, "00101", Budget.standard());
    assertThat(run.trace().stream().map(Notation::set))
        .containsExactly("{q0}", "{q0}", "{q0}", "{q0,q1}", "{q0,q2}", "{q0,q1}");
    assertThat(run.accepted()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(MinimisationMethod.class)
  void bothMethodsFindTheCoursesClasses(MinimisationMethod method) {
    Conversion conversion = converted(Examples.SIX, Conversion.Target.MIN_DFA, method);
    assertThat(conversion.steps())
        .endsWith(
            new Step.Sentence(
                "The classes of equivalent states are {Q0}, {Q1,Q2}, {Q3,Q4}, {Q5}."));
    assertThat(resultRows(conversion))
        .containsExactly(
            "→{Q0} {Q1,Q2} {Q1,Q2}",
            "*{Q1,Q2} {Q3,Q4} {Q3,Q4}",
            "{Q3,Q4} {Q5} {Q5}",
            "*{Q5} {Q5} {Q5}");
  }

  @Test
  void tableFillingSaysWhyEachPairIsMarked() {
    assertThat(tableRows(converted(Examples.SIX, Conversion.Target.MIN_DFA).steps(), "pair"))
        .hasSize(13)
        .contains(
            List.of("(Q0, Q1)", "only Q1 accepts", "ε"),
            List.of("(Q1, Q5)", "0 leads to (Q3, Q5)", "0"),
            List.of("(Q0, Q3)", "0 leads to (Q1, Q5)", "00"));
  }

  @Test
  void minimisationDropsUnreachableStatesAndAddsADeadOne() {
    Conversion conversion =
        converted(Examples.automaton("ab", "lost a s", "*t", "→s a t"), Conversion.Target.MIN_DFA);
    assertThat(resultRows(conversion)).containsExactly("*{t} ∅ ∅", "→{s} {t} ∅", "∅ ∅ ∅");
    assertThat(conversion.steps()).contains(new Step.Sentence("Drop lost, which no word reaches."));
  }

  @Test
  void closuresEndOnACycle() {
    Closures closures =
        Closures.of(Examples.automaton("a", "→p ε q", "q ε r", "r ε q a p"), Budget.standard());
    assertThat(tableRows(Working.of(closures::list), "state"))
        .containsExactly(List.of("p", "{p,q,r}"), List.of("q", "{q,r}"), List.of("r", "{q,r}"));
    assertThat(tableRows(Working.of(closures::explain), "closure of")).hasSize(7);
  }

  @Test
  void removingEpsilonMovesClosesBeforeAndAfterTheSymbol() {
    FiniteAutomaton source = Examples.automaton("ab", "→p a p ε q", "*q b q");
    assertThat(resultRows(converted(source, Conversion.Target.NFA)))
        .containsExactly("→*p {p,q} {q}", "*q ∅ {q}");
  }

  @Test
  void subsetsWithOneSpellingStayApart() {
    FiniteAutomaton source =
        StateNames.renamed(
            Examples.automaton("01", "→s 0 a,b 1 c", "a", "b", "*c"),
            List.of("s", "a", "b", "a,b")::get);
    assertThat(subsets(source)).containsExactly("→{s}", "{a,b}", "*{a,b}'", "∅");
  }

  @ParameterizedTest
  @CsvSource({
    "(a|b)*abb, ab|*a·b·b·",
    "a|bc*, abc*·|",
    "a(bc), abc··",
    "(a|ε)?∅, aε|?∅·",
    "\\|\\*, \\|\\*·"
  })
  void postfix(String infix, String postfix) {
    assertThat(Working.of(working -> Postfix.explain(RegexParser.parse(infix), working)))
        .endsWith(new Step.Listing(List.of(postfix)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a|b)*abb", "a*", "ab*c", "(ab)*", "a|b", "a*b*", "∅", "ε", "(a|bc)*"})
  void eliminationRecoversASimpleExpressionFromThompsonsAutomaton(String text) {
    Regex regex = RegexParser.parse(text);
    FiniteAutomaton thompson = new Fragments(regex, Alphabet.EMPTY).result();
    assertThat(StateElimination.of(thompson, Budget.standard()).result()).hasToString(text);
  }

  @Test
  void eliminationReadsAsAPersonWouldWriteIt() {
    assertThat(StateElimination.of(Examples.SECOND_LAST, Budget.standard()).result())
        .hasToString("(0|1)*1(0|1)");
    assertThat(
            StateElimination.of(
                    Examples.automaton("01", "→*e 0 e 1 o", "o 0 o 1 e"), Budget.standard())
                .result())
        .hasToString("(0|10*1)*");
  }

  @Test
  void aResultIsGivenWhereItsStepsAreTooLong() {
    Conversion conversion =
        Conversion.of(
            RegexParser.parse("(a|b)*a(a|b){11}"),
            Alphabet.EMPTY,
            Conversion.Target.MIN_DFA,
            MinimisationMethod.TABLE,
            Budget.standard());
    assertThat(conversion.automaton().orElseThrow().size()).isEqualTo(4096);
    assertThatThrownBy(conversion::steps)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the result alone");
  }
}
