package dev.nerode.kind.regular.textbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.automata.SeparatingWord;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TextbookPropertiesTest {
  private static final Alphabet AB = RandomAutomata.AB;
  private static final List<String> WORDS = RandomAutomata.allWords(AB, 6);

  private static Regex randomRegex(Random random, int depth) {
    Regex.Kind kind = Regex.Kind.values()[random.nextInt(depth == 0 ? 3 : 8)];
    if (depth > 0 && random.nextBoolean()) {
      kind = List.of(Regex.Kind.CONCAT, Regex.Kind.UNION, Regex.Kind.STAR).get(random.nextInt(3));
    } else if (kind.arity() == 0 && random.nextInt(3) > 0) {
      kind = Regex.Kind.SYMBOL;
    }
    return switch (kind) {
      case SYMBOL -> Regex.symbol(AB.symbol(random.nextInt(2)), AB);
      case EMPTY_WORD -> Regex.EMPTY_WORD;
      case EMPTY_SET -> Regex.EMPTY_SET;
      case CONCAT ->
          Regex.concat(List.of(randomRegex(random, depth - 1), randomRegex(random, depth - 1)));
      case UNION ->
          Regex.union(List.of(randomRegex(random, depth - 1), randomRegex(random, depth - 1)));
      default -> randomRegex(random, depth - 1).under(kind);
    };
  }

  private static Nfa nfaOf(Conversion conversion) {
    return conversion
        .automaton()
        .map(FiniteAutomaton::toNfa)
        .orElseGet(() -> Thompson.of(conversion.expression().orElseThrow(), AB).nfa());
  }

  private static void assertKeepsLanguageAndShape(
      Nfa source, Conversion.Target target, Conversion conversion) {
    Nfa result = nfaOf(conversion);
    Dfa minimal = source.minimalDfa(Budget.standard());
    assertThat(result.minimalDfa(Budget.standard())).as("%s", target).isEqualTo(minimal);
    assertThat(WORDS.stream().filter(result::accepts))
        .isEqualTo(WORDS.stream().filter(source::accepts).toList());
    if (target == Conversion.Target.NFA) {
      assertThat(conversion.automaton().orElseThrow().arrows()).noneMatch(Drawing.Arrow::isEpsilon);
      assertThat(result.size()).isEqualTo(source.size());
    } else if (target == Conversion.Target.DFA || target == Conversion.Target.MIN_DFA) {
      assertThat(conversion.automaton().orElseThrow().isDeterministic()).isTrue();
      assertThat(conversion.automaton().orElseThrow().arrows()).hasSize(2 * result.size());
      assertThat(target == Conversion.Target.DFA || result.size() == minimal.size()).isTrue();
    }
    for (Step step : conversion.steps()) {
      if (step instanceof Step.Table table) {
        assertThat(table.rows()).allMatch(row -> row.size() == table.header().size());
      }
    }
  }

  @Property(seed = "4", tries = 300)
  void bothMinimisersAgreeWithHopcroft(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa dfa =
        RandomAutomata.dfa(
            random, Alphabet.of(random.nextBoolean() ? "a" : "ab"), 1 + random.nextInt(14));
    FiniteAutomaton drawing = FiniteAutomaton.of(dfa.toNfa());
    String expected = Minimisation.listed(drawing, Minimisation.grouped(Hopcroft.classes(dfa)));
    Working.of(
        working -> {
          assertThat(
                  Minimisation.listed(
                      drawing, Minimisation.grouped(TableFilling.classes(drawing, working))))
              .isEqualTo(expected);
          assertThat(
                  Minimisation.listed(
                      drawing, Minimisation.grouped(Partition.classes(drawing, working))))
              .isEqualTo(expected);
        });
  }

  @Property(seed = "5", tries = 100)
  void tableFillingGivesTheFirstSeparatingWord(@ForAll long seed) {
    Dfa dfa = RandomAutomata.dfa(new Random(seed), AB, 8);
    for (Step step :
        Working.of(working -> TableFilling.classes(FiniteAutomaton.of(dfa.toNfa()), working))) {
      if (step instanceof Step.Table table && table.header().contains("why")) {
        for (List<String> row : table.rows()) {
          String[] pair = row.get(0).replaceAll("[(q)]", "").split(", ");
          assertThat(
                  SeparatingWord.shortest(
                          dfa,
                          Integer.parseInt(pair[0]),
                          dfa,
                          Integer.parseInt(pair[1]),
                          Budget.standard())
                      .map(Notation::word))
              .contains(row.get(2));
        }
      }
    }
  }

  @Property(seed = "6", tries = 150)
  void everyConversionOfAnAutomatonKeepsTheLanguage(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(6);
    Nfa nfa =
        random.nextInt(4) == 0
            ? RandomAutomata.dfa(random, AB, size).toNfa()
            : RandomAutomata.nfa(random, AB, size);
    // Reversing gives several start states, and starts that are not state 0.
    Nfa source = random.nextBoolean() ? nfa : nfa.reversed();
    for (Conversion.Target target : Conversion.Target.values()) {
      assertKeepsLanguageAndShape(
          source,
          target,
          Conversion.of(
              FiniteAutomaton.of(source),
              target,
              MinimisationMethod.values()[random.nextInt(2)],
              Budget.standard()));
    }
  }

  @Property(seed = "7", tries = 100)
  void everyConversionOfAnExpressionKeepsTheLanguage(@ForAll long seed) {
    Regex regex = randomRegex(new Random(seed), 4);
    for (Conversion.Target target : Conversion.Target.values()) {
      assertKeepsLanguageAndShape(
          Thompson.of(regex, AB).nfa(),
          target,
          Conversion.of(regex, AB, target, MinimisationMethod.PARTITION, Budget.standard()));
    }
  }

  @Property(seed = "8", tries = 1500)
  void simplifyingKeepsTheLanguage(@ForAll long seed) {
    Nfa nfa = Thompson.of(randomRegex(new Random(seed), 5), AB).nfa();
    Regex simplified = StateElimination.of(FiniteAutomaton.of(nfa), Budget.standard()).result();
    assertThat(Thompson.of(simplified, AB).nfa().minimalDfa(Budget.standard()))
        .isEqualTo(nfa.minimalDfa(Budget.standard()));
  }

  @Property(seed = "9", tries = 200)
  void theOperatorStackYieldsTheTreeInPostfixOrder(@ForAll long seed) {
    Regex regex = randomRegex(new Random(seed), 5);
    List<String> expected =
        IntStream.range(0, regex.size()).mapToObj(node -> Postfix.sign(regex, node)).toList();
    Working.of(working -> assertThat(Postfix.explain(regex, working)).isEqualTo(expected));
  }
}
