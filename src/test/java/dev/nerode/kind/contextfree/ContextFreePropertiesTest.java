package dev.nerode.kind.contextfree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.Machine;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Parse;
import dev.nerode.kind.contextfree.grammar.ParseTree;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.pushdown.PdaRun;
import dev.nerode.kind.contextfree.pushdown.Runner;
import dev.nerode.kind.contextfree.textbook.CykTable;
import dev.nerode.kind.contextfree.textbook.FirstFollow;
import dev.nerode.kind.contextfree.textbook.NormalForms;
import dev.nerode.kind.contextfree.textbook.Translations;
import dev.nerode.kind.contextfree.words.Ambiguity;
import dev.nerode.kind.contextfree.words.GrammarWords;
import dev.nerode.kind.contextfree.words.WordSets;
import dev.nerode.kind.contextfree.words.WordsByLength;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the algorithms against brute force, on seeded grammars and machines. */
class ContextFreePropertiesTest {
  private static final int LONGEST = 6;
  private static final List<String> WORDS = Brute.all(LONGEST);

  private final Random random = new Random(14);

  private static Set<String> listed(Grammar grammar) {
    WordSets sets = new WordSets(Brute.AB, Budget.standard());
    WordsByLength words = new GrammarWords(grammar, sets);
    Set<String> all = new HashSet<>();
    for (int length = 0; length <= LONGEST; length++) {
      List<String> coded = sets.first(words.of(length), Integer.MAX_VALUE);
      assertThat(sets.count(words.of(length))).isEqualTo(coded.size());
      coded.forEach(word -> all.add(word.replace('\0', 'a').replace('\1', 'b')));
    }
    return all;
  }

  @Test
  void diagramsAndParsesHaveExactlyTheWordsAndTrees() {
    int ambiguous = 0;
    for (int round = 0; round < 500; round++) {
      Grammar grammar = Brute.grammar(random);
      Map<String, Integer> trees = Brute.trees(grammar, LONGEST).get(0);
      assertThat(listed(grammar)).as("%s", grammar).isEqualTo(trees.keySet());
      for (String word : WORDS) {
        List<ParseTree> found = Parse.of(grammar, Brute.AB.split(word), Budget.standard()).trees();
        assertThat(found).as("%s in %s", word, grammar).hasSize(trees.getOrDefault(word, 0));
        found.forEach(
            tree ->
                assertThat(grammar.text(tree.forms().get(tree.rules().size())))
                    .isEqualTo(Notation.word(word)));
      }
      int shortest =
          WORDS.stream()
              .filter(word -> trees.getOrDefault(word, 0) > 1)
              .mapToInt(String::length)
              .min()
              .orElse(LONGEST + 1);
      List<String> witness = Ambiguity.of(grammar, Budget.forAnswer()).word();
      assertThat(witness == null ? LONGEST + 1 : Math.min(witness.size(), LONGEST + 1))
          .as("%s", grammar)
          .isEqualTo(shortest);
      assertThat(
              witness != null
                  && new FirstFollow(Variables.useful(grammar), Budget.standard()).isLl1())
          .as("%s", grammar)
          .isFalse();
      ambiguous += witness == null ? 0 : 1;
    }
    assertThat(ambiguous).isBetween(100, 400);
  }

  @Test
  void everyConversionKeepsTheWordsAndReachesItsForm() {
    for (int round = 0; round < 400; round++) {
      Grammar grammar = Brute.grammar(random);
      Set<String> words = Brute.words(grammar, LONGEST);
      for (Conversion conversion : Conversion.values()) {
        Machine.Converted converted =
            Conversion.of(
                new GrammarAnswer(grammar), English.keyword(conversion), Budget.standard());
        Grammar result =
            ((ContextFreeAnswer) converted.result()).grammar(Budget.standard()).over(Brute.AB);
        assertThat(listed(result)).as("%s of %s", conversion, grammar).isEqualTo(words);
        assertThat(converted.steps().get()).isNotEmpty();
        assertThat(conversion == Conversion.CHOMSKY ? Form.CHOMSKY.misfits(result) : List.of())
            .as("%s", result)
            .isEmpty();
      }
      Grammar normal = NormalForms.chomsky(grammar, Budget.standard()).grammar();
      String word = WORDS.get(1 + random.nextInt(WORDS.size() - 1));
      List<Map<String, Integer>> parts = Brute.trees(normal, LONGEST);
      new CykTable(normal, Brute.AB.split(word))
          .cells()
          .forEach(
              (span, cell) ->
                  assertThat(cell)
                      .containsExactlyElementsOf(
                          IntStream.range(0, parts.size())
                              .filter(
                                  it ->
                                      parts
                                          .get(it)
                                          .containsKey(
                                              word.substring(
                                                  span.from(), span.from() + span.length())))
                              .boxed()
                              .toList()));
    }
  }

  /** A run that is found is replayed; where none is found, no run with a low stack may accept. */
  @Test
  void aMachineAcceptsExactlyByItsRuns() {
    int accepted = 0;
    for (int round = 0; round < 400; round++) {
      Pda machine = Brute.machine(random);
      Runner runner = new Runner(machine, Budget.forAnswer());
      Set<String> words =
          listed(Translations.grammarOf(machine, Budget.standard()).grammar().over(Brute.AB));
      for (String word : Brute.all(4)) {
        PdaRun run = runner.on(Brute.AB.split(word));
        int highest =
            run.configurations().stream().mapToInt(now -> now.stack().size()).max().orElseThrow();
        assertThat(run.accepted())
            .as("%s by %s", word, machine)
            .isEqualTo(Brute.accepts(machine, word, Math.max(8, highest)))
            .isEqualTo(words.contains(word));
        for (int i = 0; i < run.moves().size(); i++) {
          PdaRun.Configuration before = run.configurations().get(i);
          Move move = run.moves().get(i);
          assertThat(move.from()).isEqualTo(before.state());
          assertThat(String.join("", before.stack())).startsWith(String.join("", move.pop()));
          assertThat(word.substring(before.read())).startsWith(String.join("", move.read()));
        }
        accepted += run.accepted() ? 1 : 0;
      }
    }
    assertThat(accepted).isGreaterThan(500);
  }

  @Test
  void verdictsGiveTheShortestWordsEachWayAndEqualLanguagesOneFingerprint() {
    int proved = 0;
    for (int round = 0; round < 300; round++) {
      Grammar reference = Brute.grammar(random);
      Grammar answer = Brute.mutant(reference, random);
      Target target = Target.of(reference, Budget.forAnswer());
      Equivalence compared = new Equivalence(answer, target, Budget.forAnswer());
      Verdict verdict = compared.decide();
      Set<String> own = Brute.words(answer, LONGEST);
      Set<String> wanted = Brute.words(reference, LONGEST);
      for (boolean extra : List.of(true, false)) {
        assertThat(
                (extra ? verdict.extra() : verdict.missing())
                    .stream().map(Brute.AB::join).filter(word -> word.length() <= LONGEST))
            .as("%s against %s", answer, reference)
            .isEqualTo(
                WORDS.stream()
                    .filter(word -> own.contains(word) == extra && wanted.contains(word) != extra)
                    .limit(3)
                    .toList());
      }
      Equivalence reshaped =
          new Equivalence(
              NormalForms.chomsky(answer, Budget.standard()).grammar(), target, Budget.forAnswer());
      assertThat(reshaped.decide().isSame()).isEqualTo(verdict.isSame());
      assertThat(reshaped.fingerprint()).as("%s", answer).isEqualTo(compared.fingerprint());
      proved += Certainty.PROVED.equals(verdict.checked()) ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(50);
  }

  @Test
  void whatIsWrittenReadsBackWithTheSameWords() {
    for (int round = 0; round < 150; round++) {
      boolean isGrammar = round % 2 == 0;
      ContextFreeAnswer answer =
          isGrammar
              ? new GrammarAnswer(Brute.grammar(random))
              : new PushdownAnswer(Brute.machine(random).accepting(Acceptance.FINAL_STATE));
      for (FileType type :
          isGrammar
              ? List.of(FileType.TABLE, FileType.MARKDOWN, FileType.JFLAP)
              : EnumSet.complementOf(EnumSet.of(FileType.REGEX))) {
        String text = answer.write(type).text();
        Expectation expected =
            new Expectation(isGrammar ? Grammars.GRAMMAR : PushdownAutomata.PDA, null, Map.of());
        ContextFreeAnswer read =
            (ContextFreeAnswer)
                Kinds.read(text.getBytes(StandardCharsets.UTF_8), expected).answer();
        assertThat(listed(read.grammar(Budget.standard())))
            .as(text)
            .isEqualTo(listed(answer.grammar(Budget.standard())));
      }
    }
  }

  @Test
  void anAnswerOneEditAwayIsRepairedByOne() {
    Exercise exercise =
        Samples.exercise(
            "answer: grammar, alphabet: [a, b], language: {grammar: [S -> aSb | T, T -> bTa |"
                + " ab]}");
    Grammar reference = Brute.typed("S->aSb|T;T->bTa|ab", Brute.AB);
    int wrong = 0;
    for (int round = 0; round < 60; round++) {
      Grammar mutant = Brute.mutant(reference, random);
      Grade grade = Grader.grade(exercise, new Reading(new GrammarAnswer(mutant), "", List.of()));
      if (grade.status() == Status.INCORRECT) {
        // Moving a symbol is a deletion and an insertion.
        assertThat(grade.credit().edits()).as("%s", mutant).isBetween(1, 2);
        assertThat(grade.score()).isLessThan(exercise.points());
        wrong++;
      }
    }
    assertThat(wrong).isGreaterThan(40);
  }
}
