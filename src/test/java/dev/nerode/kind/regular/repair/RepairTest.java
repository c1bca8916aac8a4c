package dev.nerode.kind.regular.repair;

import static dev.nerode.grading.Samples.drawing;
import static dev.nerode.kind.regular.automata.RandomAutomata.AB;
import static dev.nerode.kind.regular.repair.SmallAutomaton.Edits.DETERMINISTIC;
import static dev.nerode.kind.regular.repair.SmallAutomaton.Edits.WITH_EPSILON_MOVES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class RepairTest {
  private static Dfa language(String regex) {
    return Thompson.of(RegexParser.parse(regex), AB).nfa().minimalDfa(Budget.standard());
  }

  private static Dfa language(FiniteAutomaton drawing) {
    return drawing.toNfa(AB).minimalDfa(Budget.standard());
  }

  private static Optional<Repair> repair(
      FiniteAutomaton drawing, Dfa target, AnswerKind kind, int most) {
    return Repair.find(
        new RegularAnswer.Automaton(drawing), target, kind, most, Budget.forAnswer());
  }

  private static Optional<Repair> repair(Regex regex, Dfa target) {
    return Repair.find(
        new RegularAnswer.Expression(new RegexParser.Parsed("", regex)),
        target,
        Regular.REGEX,
        8,
        Budget.forAnswer());
  }

  @Property(seed = "1", maxDiscardRatio = 20)
  void kSlipsInADfaAreRepairedInAtMostK(@ForAll long seed) {
    Random random = new Random(seed);
    SmallAutomaton right = SmallAutomaton.random(random, 4 + random.nextInt(5), DETERMINISTIC);
    int slips = 1 + random.nextInt(6);
    FiniteAutomaton wrong = right.slipped(slips, random, DETERMINISTIC).drawing();
    Dfa target = language(right.drawing());
    Assume.that(target.size() > 1 && !language(wrong).equals(target));
    assertThat(repair(wrong, target, Regular.DFA, 8).orElseThrow().edits()).isBetween(1, slips);
  }

  @Property(seed = "2", tries = 100, maxDiscardRatio = 20)
  void theDfaSearchAgreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa target =
        language(SmallAutomaton.random(random, 2 + random.nextInt(3), DETERMINISTIC).drawing());
    SmallAutomaton wrong = SmallAutomaton.random(random, 2 + random.nextInt(2), DETERMINISTIC);
    Assume.that(target.size() > 1 && !language(wrong.drawing()).equals(target));
    Optional<Repair> repair = repair(wrong.drawing(), target, Regular.DFA, 3);
    // Brute force adds states one by one, so it cannot add two that lead to each other.
    Assume.that(
        repair
            .filter(found -> found.how().text().matches("(.*add an? (accepting )?state){2}.*"))
            .isEmpty());
    assertThat(repair.map(Repair::edits).orElse(-1))
        .isEqualTo(wrong.fewestEdits(target, 3, DETERMINISTIC));
  }

  @Property(seed = "3", tries = 500, maxDiscardRatio = 20)
  void theNfaSearchAgreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    SmallAutomaton right = SmallAutomaton.random(random, 4, WITH_EPSILON_MOVES);
    SmallAutomaton wrong = right.slipped(1 + random.nextInt(5), random, WITH_EPSILON_MOVES);
    Dfa target = language(right.drawing());
    Assume.that(
        wrong.hasAcceptingState()
            && !wrong.drawing().isDeterministic()
            && !language(wrong.drawing()).equals(target));
    assertThat(
            repair(wrong.drawing(), target, Regular.EPSILON_NFA, 8).map(Repair::edits).orElse(-1))
        .isEqualTo(wrong.fewestEdits(target, 2, WITH_EPSILON_MOVES));
  }

  @Property(seed = "4", maxDiscardRatio = 20)
  void theYardstickIsTheRepairOfTheBetterOneStateAutomaton(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa target =
        language(SmallAutomaton.random(random, 2 + random.nextInt(5), DETERMINISTIC).drawing());
    Assume.that(target.size() > 1);
    assertThat(Repair.effortless(target))
        .isEqualTo(
            Stream.of("", "0")
                .mapToInt(
                    accepting ->
                        repair(drawing(1, accepting, "0a0 0b0"), target, Regular.DFA, 12)
                            .orElseThrow()
                            .edits())
                .min()
                .orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "DFA; (a|b)*ab; 3; 2; 0a1 0b0 1a1 1b2 2a1 2b2; Check what q2 does on `b`.; let q2 go to q0"
            + " on `b` instead of looping",
        "DFA; (a|b)*ab; 3; 2; 0a1 0b0 1a1 1b2 2b0; Check what q2 does on `a`.; add a transition on"
            + " `a` from q2 to q1",
        "DFA; ab; 3; 2; 0a1 1b2 2b2; Check what q2 does on `b`.; remove the loop on `b` at q2",
        "DFA; ab; 4; 2; 0a1 0b3 1b2 2b2; Check what q2 does on `b`.; let q2 go to q3 on `b` instead"
            + " of looping",
        "DFA; ab; 4; 2; 0a1 0b3 1b2 0c2; Check what q0 does on `c`.; remove the transition on `c`"
            + " from q0 to q2",
        "DFA; ab; 3; 12; 0a1 1b2; Check which states are accepting.; make q1 non-accepting",
        "DFA; a|ab|abb; 4; ''; 0a1 1b2 2b3; No state is marked as accepting.; make q1, q2 and q3"
            + " accepting",
        "DFA; (aaa)*; 3; 12; 0a1 1a2 2a0; Check which states are accepting.; swap the accepting and"
            + " the non-accepting states",
        "DFA; ab; 3; 1; 2a0 0b1; Check which state is the start.; make q2 the start state",
        "DFA; abb; 4; 3; 0a1 2b3; Check what q1 does on `b`.; add a transition on `b` from q1 to"
            + " q2",
        "DFA; a|ab; 2; 1; 0a1; Check what q1 does on `b`.; make two changes: add an accepting state"
            + " q2; add a transition on `b` from q1 to q2",
        "NFA; (a|b)*abb; 4; 3; 0b0 0a1 1b2 2b3; Check what q0 does on `a`.; add a loop on `a` at"
            + " q0",
        "NFA; (a|b)*a|b*; 3; ''; 0a1 0b1 0a2 1a1 1b1 1a2 0b0; No state is marked as accepting.;"
            + " make q0 and q2 accepting",
        "NFA; (ab|abb)*; 2; 0; 0ab0 0abb1; Check what q0 does on `abb`.; let q0 loop on `abb`"
            + " instead of going to q1",
        "EPSILON_NFA; a*(bb)*; 3; 1; 0a0 1b2 2b1; Check the ε-moves of q0.; add an ε-move from q0"
            + " to q1"
      })
  void aRepairIsToldInTheStudentsOwnNames(ArgumentsAccessor row) {
    String how = String.join("; ", row.toList().subList(6, row.size()).toArray(String[]::new));
    Repair repair =
        repair(
                drawing(row.getInteger(2), row.getString(3), row.getString(4)),
                language(row.getString(1)),
                Map.of("DFA", Regular.DFA, "NFA", Regular.NFA, "EPSILON_NFA", Regular.EPSILON_NFA)
                    .get(row.getString(0)),
                8)
            .orElseThrow();
    assertThat(repair.where().text()).isEqualTo(row.getString(5));
    assertThat(repair.how().text()).isEqualTo("To make it right, " + how + ".");
  }

  @Test
  void anAddedStateTakesAFreeNameAndTheDiagramMarksOnlyWhatWasDrawn() {
    FiniteAutomaton drawn = drawing(2, "1", "0a1");
    FiniteAutomaton renamed =
        new FiniteAutomaton(
            AB,
            List.of(new Drawing.State("q2", true, false), drawn.states().get(1)),
            drawn.arrows());
    Repair repair = repair(renamed, language("ab"), Regular.DFA, 8).orElseThrow();
    assertThat(repair.how().text())
        .isEqualTo(
            "To make it right, make two changes: add a state q3 that goes to q1 on `b`; let q2 go"
                + " to q3 on `a` instead of going to q1.");
    assertThat(repair.how().arrows()).isEqualTo(drawn.arrows());
    assertThat(repair.how().states()).isEmpty();
    assertThat(repair.where().states()).containsExactly(0);
    assertThat(
            repair(drawing(3, "1", "2a0 0b1"), language("ab"), Regular.DFA, 8)
                .orElseThrow()
                .how()
                .states())
        .containsExactly(2);
    assertThat(
            repair(drawing(3, "12", "0a1 1b2"), language("ab"), Regular.DFA, 8)
                .orElseThrow()
                .how()
                .states())
        .containsExactly(1);
    assertThat(
            repair(drawing(3, "2", "0a1"), language("ab"), Regular.DFA, 8)
                .orElseThrow()
                .how()
                .states())
        .containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(a|b)*ab(ε|b)|a; 23; 0a0 0b0 0a1 1b2 2b3; none",
        "(a|b)*ab(ε|b); 3; 0a0 0b0 0a1 1b2 2b3; make q2 accepting",
        "(a|b)*abb; 23; 0a0 0b0 0a1 1b2 2b3; make q2 non-accepting"
      })
  void anNfaGetsTheRepairThatThereIs(String language, String accepting, String arrows, String how) {
    assertThat(
            repair(drawing(5, accepting, arrows), language(language), Regular.NFA, 1)
                .map(repair -> repair.how().text())
                .orElse("none"))
        .containsPattern(how);
  }

  /** A chain of a's beside a choice, which lacks so many of its last transitions. */
  @ParameterizedTest
  @CsvSource({
    "12, 2, true",
    "24, 2, true",
    "30, 2, false",
    "30, 1, true",
    "254, 1, true",
    "256, 1, false"
  })
  void theSizeOfAnNfaDecidesHowManyEditsAreTried(int length, int lacking, boolean found) {
    Nfa.Builder chain =
        new Nfa.Builder(AB).addStates(length + 2).start(0).accept(length).addEdge(0, 0, length + 1);
    IntStream.range(0, length - lacking).forEach(state -> chain.addEdge(state, 0, state + 1));
    Optional<Repair> repair =
        repair(FiniteAutomaton.of(chain.build()), language("a{" + length + "}"), Regular.NFA, 8);
    assertThat(repair.map(Repair::edits))
        .isEqualTo(found ? Optional.of(lacking) : Optional.empty());
  }

  @Test
  void aCandidateTooLargeToDeterminiseIsNoRepair() {
    Nfa eleventhLast = Thompson.of(RegexParser.parse("(a|b)*a(a|b){10}"), AB).nfa();
    Witnesses witnesses = new Witnesses(language("a"), Budget.forAnswer());
    assertThat(witnesses.determinised(eleventhLast)).isEmpty();
    assertThat(witnesses.determinised(Thompson.of(RegexParser.parse("(a|b)*a(a|b){8}"), AB).nfa()))
        .isPresent();
  }

  @Test
  void ofEqualRepairsTheOneThatAddsNoStateIsTold() {
    Repair repair =
        repair(drawing(3, "1", "0a1 2b1 2a2"), language("ab"), Regular.DFA, 8).orElseThrow();
    assertThat(repair.edits()).isEqualTo(2);
    assertThat(repair.how().text()).doesNotContain("add a state");
  }

  @Test
  void anEditBringsInNothingThatTheExerciseForbids() {
    FiniteAutomaton noLoop = drawing(4, "3", "0b0 0a1 1b2 2b3");
    assertThat(repair(noLoop, language("(a|b)*abb"), Regular.DFA, 8).orElseThrow().edits())
        .isEqualTo(4);
    assertThat(
            repair(drawing(3, "1", "0a0 1b2 2b1"), language("a*(bb)*"), Regular.NFA, 8)
                .orElseThrow()
                .how()
                .text())
        .doesNotContain("ε");
  }

  @Test
  void largeAutomataGetTheRepairsThatFitTheBudget() {
    Random random = new Random(9);
    FiniteAutomaton right =
        FiniteAutomaton.of(Hopcroft.minimise(RandomAutomata.dfa(random, AB, 300)).toNfa());
    List<Drawing.Arrow> arrows = new ArrayList<>(right.arrows());
    arrows.set(200, new Drawing.Arrow(arrows.get(200).from(), arrows.get(200).label(), 0));
    assertThat(
            repair(new FiniteAutomaton(AB, right.states(), arrows), language(right), Regular.DFA, 8)
                .orElseThrow()
                .edits())
        .isEqualTo(1);
    assertThat(
            repair(
                FiniteAutomaton.of(RandomAutomata.dfa(random, AB, 300).toNfa()),
                language(right),
                Regular.NFA,
                24))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(a|b)ab; (a|b)*ab; 1",
        "(a|b)*aa; (a|b)*ab; 1",
        "(a|b)*a; (a|b)*ab; 1",
        "a(a|b)*; ba(a|b)*; 1",
        "(ab)*b; (a|b)*b; 1",
        "(a|b)*b; (ab)*b; 1",
        "b*a*; a*b*; 1",
        "a?bb; a*bb; 1",
        "a*bb*; abb*; 1",
        "(aa|bb|ab)*; (aa|bb)*; 1",
        "(aa)*; (aa|b)*; 1",
        "b(a|bb); b(ε|bb); 1",
        "ab*; (ab)*; 2",
        "(a|b)*bb; (a|b)*abb(ab)*; -1",
        "(ab)b(ba); (ab)*b(ba)*; 2"
      })
  void anExpressionGetsOneOrTwoEdits(String written, String wanted, int edits) {
    Optional<Repair> repair = repair(RegexParser.parse(written), language(wanted));
    assertThat(repair.map(Repair::edits).orElse(-1)).isEqualTo(edits);
    repair.ifPresent(
        found ->
            assertThat(language(found.how().text().split("`")[1])).isEqualTo(language(wanted)));
  }

  @Test
  void anExpressionsHintPointsAtAPartUnlessThatIsAllOfIt() {
    Repair repair = repair(RegexParser.parse("(aa|ba)*b"), language("(aa|bb)*b")).orElseThrow();
    assertThat(repair.where().text()).isEqualTo("Look at the part `ba`.");
    assertThat(repair.how().text()).isEqualTo("One small change makes it right: `(aa|bb)*b`.");
    assertThat(repair(RegexParser.parse("ab*"), language("(ab)*")).orElseThrow().where().text())
        .isEqualTo("Two small changes would make the expression right.");
    assertThat(repair(RegexParser.parse("a{40}"), language("a{41}")).orElseThrow().edits())
        .isEqualTo(1);
    assertThat(repair(RegexParser.parse("(a|b){300}"), language("abba"))).isEmpty();
  }

  @Property(seed = "6")
  void theShortWordMatcherAgreesWithThompsonsConstruction(@ForAll long seed) {
    Random random = new Random(seed);
    List<Regex> parts =
        new ArrayList<>(
            List.of(
                Regex.word("a", Alphabet.EMPTY),
                Regex.word("b", Alphabet.EMPTY),
                Regex.word("ab", Alphabet.EMPTY),
                Regex.EMPTY_WORD,
                Regex.EMPTY_SET));
    for (int i = 0; i < 6; i++) {
      List<Regex> two =
          List.of(
              parts.get(parts.size() - 1 - random.nextInt(3)),
              parts.get(random.nextInt(parts.size())));
      int choice = random.nextInt(7);
      parts.add(
          choice < 2
              ? Regex.concat(two)
              : choice < 4 ? Regex.union(two) : two.get(0).under(Regex.Kind.values()[choice - 1]));
    }
    Regex regex = parts.get(parts.size() - 1);
    Nfa nfa = Thompson.of(regex, AB).nfa();
    ShortWordMatcher matcher = new ShortWordMatcher(Alphabet.EMPTY);
    assertThat(RandomAutomata.allWords(AB, 5))
        .allMatch(word -> matcher.matches(regex, word) == nfa.accepts(word));
  }
}
