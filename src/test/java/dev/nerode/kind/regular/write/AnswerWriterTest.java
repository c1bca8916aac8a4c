package dev.nerode.kind.regular.write;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.codes;
import static dev.nerode.kind.regular.read.Answers.drawing;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Reading;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.read.Samples;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.Regex.Kind;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnswerWriterTest {
  private static final String SYMBOLS =
      "ab01eps" + "qQxEU,;|&*+-!?#$%^_~\\/'\"`<>=:.[]{}() ελδΣ∅→é𝛼";
  private static final List<String> NAMES =
      List.of(
          "q0", "q0", "q_0", "q1", "0", "1", "a", "s", "F", "Q", "no", "null", "start", "accept",
          "node", "eps", "state", "none", "δ", "∅", "{}", "{q0}", "{q0,q1}", "{q1,q0}", "(q0,q1)",
          "[a b]", "a b", "a,b", "*q", "->q", "-", "", " ", "q'", "<b>", "\"", "a: b", "#", "=1+1",
          "\\", "$", "%", "é", "\n");
  private static final List<String> NAMED =
      List.of(
          "coin", "push", "00", "01", "ab", "start", "accept", "state", "no", "or", "node", "Up",
          "q0", "pay-in", "pay_in", "<=", "!=", "0/1", "a.b", "x'", "<reset>", "münze", "5c", "$5",
          "50%", "#1", "a&b", "->", "x:y", "epsom", "null", "true");
  private static final List<FileType> FOR_AUTOMATA =
      List.copyOf(EnumSet.complementOf(EnumSet.of(FileType.REGEX)));

  private static FiniteAutomaton random(
      Random random, Alphabet alphabet, IntFunction<String> names) {
    int size = 1 + random.nextInt(5);
    return FiniteAutomaton.of(
        random.nextBoolean()
            ? RandomAutomata.nfa(random, alphabet, size)
            : RandomAutomata.dfa(random, alphabet, size).toNfa(),
        names);
  }

  private static Alphabet alphabet(Random random) {
    List<String> all = Alphabet.of(SYMBOLS).symbols();
    return Alphabet.of(
        random
            .ints(1 + random.nextInt(3), 0, all.size())
            .mapToObj(all::get)
            .collect(Collectors.joining()));
  }

  private static void assertSameAutomaton(
      FiniteAutomaton back, FiniteAutomaton drawing, String text) {
    assertThat(back.alphabet().sorted()).as(text).isEqualTo(drawing.alphabet().sorted());
    assertThat(back.arrows()).as(text).containsExactlyInAnyOrderElementsOf(drawing.arrows());
    assertThat(marks(back)).as(text).isEqualTo(marks(drawing));
  }

  private static List<List<Boolean>> marks(FiniteAutomaton drawing) {
    return drawing.states().stream()
        .map(state -> List.of(state.start(), state.accepting()))
        .toList();
  }

  @Property(seed = "11", tries = 60)
  void anAutomatonReadsBackWithItsNamesAndNoWarning(@ForAll long seed) {
    Random random = new Random(seed);
    boolean subsets = random.nextBoolean();
    FiniteAutomaton drawing =
        random(random, Alphabet.of("a1"), state -> subsets ? "{p,q" + state + "}" : "q" + state);
    for (FileType writer : FOR_AUTOMATA) {
      String text = AnswerWriter.write(writer, drawing);
      assertSameAutomaton(drawing(text), drawing, text);
      assertThat(drawing(text).states())
          .extracting(State::name)
          .isEqualTo(drawing.states().stream().map(State::name).toList());
      assertThat(codes(read(text))).as(text).isSubsetOf("no-accepting-mark");
    }
  }

  @Property(seed = "12", tries = 300)
  void anAutomatonReadsBackWhateverItsNamesAndSymbols(@ForAll long seed) {
    Random random = new Random(seed);
    FiniteAutomaton drawing =
        random(random, alphabet(random), state -> NAMES.get(random.nextInt(NAMES.size())));
    for (FileType writer : FOR_AUTOMATA) {
      String text = AnswerWriter.write(writer, drawing);
      assertThatCode(() -> read(text)).as(text).doesNotThrowAnyException();
      assertSameAutomaton(
          RegularAnswer.of(readBack(text, drawing.alphabet()).answer()).drawn().orElseThrow(),
          drawing,
          text);
    }
  }

  private static Alphabet namedAlphabet(Random random) {
    List<String> symbols = new ArrayList<>(List.of(NAMED.get(random.nextInt(NAMED.size()))));
    for (int more = random.nextInt(3); more > 0; more--) {
      List<String> pool = random.nextInt(3) == 0 ? Alphabet.of("abe01+*()=-!").symbols() : NAMED;
      symbols.add(random.nextInt(symbols.size() + 1), pool.get(random.nextInt(pool.size())));
    }
    return Alphabet.of(symbols);
  }

  @Property(seed = "14", tries = 2000)
  void symbolsWithNamesReadBackWithOrWithoutAnExercise(@ForAll long seed) {
    Random random = new Random(seed);
    Alphabet alphabet = namedAlphabet(random);
    FiniteAutomaton drawing = random(random, alphabet, state -> "q" + state);
    Regex regex = expression(random, alphabet, 3);
    for (Expectation expected : List.of(Expectation.NONE, Expectation.over(alphabet))) {
      for (FileType writer : FOR_AUTOMATA) {
        if (alphabet.symbols().stream().anyMatch(name -> name.matches("[-=+@].+"))
            && (writer == FileType.CSV || writer == FileType.TSV)) {
          assertThatCode(() -> AnswerWriter.write(writer, drawing)).hasMessageContaining("formula");
          continue;
        }
        String text = AnswerWriter.write(writer, drawing);
        assertSameAutomaton(answer(text, expected).drawn().orElseThrow(), drawing, text);
      }
      for (FileType writer : List.of(FileType.REGEX, FileType.MARKDOWN, FileType.JFLAP)) {
        if (writer != FileType.JFLAP || alphabet.symbols().stream().noneMatch("()*+!"::contains)) {
          String text = AnswerWriter.write(writer, regex);
          assertThat(answer(text, expected).toNfa(alphabet).minimalDfa(Budget.standard()))
              .as(text)
              .isEqualTo(Thompson.of(regex, alphabet).nfa().minimalDfa(Budget.standard()));
        }
      }
    }
  }

  private static RegularAnswer answer(String text, Expectation expected) {
    try {
      return RegularAnswer.of(Kinds.read(text, expected).answer());
    } catch (InputException e) {
      throw new AssertionError(text + e.getMessage(), e);
    }
  }

  /** Only an exercise can make a symbol of a sign for the empty word. */
  private static Reading readBack(String text, Alphabet alphabet) {
    return alphabet.symbols().stream().anyMatch(Notation.EMPTY_WORD_SPELLINGS::contains)
        ? read(text, alphabet.joined())
        : read(text);
  }

  @Property(seed = "13", tries = 300)
  void anExpressionReadsBack(@ForAll long seed) {
    Random random = new Random(seed);
    Alphabet alphabet = random.nextInt(4) == 0 ? Alphabet.of("eps") : alphabet(random);
    Regex regex = expression(random, alphabet, 3);
    for (FileType writer : List.of(FileType.REGEX, FileType.TABLE, FileType.MARKDOWN)) {
      assertLanguage(read(AnswerWriter.write(writer, regex)), regex);
    }
    if (alphabet.symbols().stream().noneMatch("()*+! "::contains)) {
      assertLanguage(readBack(AnswerWriter.write(FileType.JFLAP, regex), alphabet), regex);
    }
  }

  private static Regex expression(Random random, Alphabet alphabet, int depth) {
    Supplier<Regex> inner = () -> expression(random, alphabet, depth - 1);
    return switch (depth == 0 ? 0 : random.nextInt(10)) {
      case 0, 1 -> Regex.symbol(alphabet.symbol(random.nextInt(alphabet.size())), alphabet);
      case 2 ->
          List.of(Regex.EMPTY_WORD, Regex.EMPTY_SET, Regex.word(alphabet.joined(), alphabet))
              .get(random.nextInt(3));
      case 3, 4 ->
          inner.get().under(List.of(Kind.STAR, Kind.PLUS, Kind.OPTIONAL).get(random.nextInt(3)));
      case 5, 6 -> Regex.union(List.of(inner.get(), inner.get()));
      default -> Regex.concat(List.of(inner.get(), inner.get()));
    };
  }

  @Test
  void severalStartsAndWordsOnArrowsKeepTheirLanguage() {
    FiniteAutomaton drawing =
        new FiniteAutomaton(
            Alphabet.EMPTY,
            List.of(new State("s", true, false), new State("t", true, true)),
            List.of(new Arrow(0, "xy", 1)));
    FOR_AUTOMATA.forEach(
        writer -> assertLanguage(read(AnswerWriter.write(writer, drawing)), "(xy)?"));
    assertThat(AnswerWriter.write(FileType.JFLAP, drawing)).containsOnlyOnce("<initial/>");
  }

  @Test
  void jflapGetsADistinctPlaceOnThePageForEachState() {
    FiniteAutomaton back =
        drawing(AnswerWriter.write(FileType.JFLAP, drawing(Samples.text("answer.yaml"))));
    assertThat(back.states())
        .extracting(State::point)
        .doesNotHaveDuplicates()
        .allMatch(point -> point.x() > 0 && point.y() > 0);
  }

  @Test
  void aTableIsAligned() {
    assertThat(AnswerWriter.write(FileType.TABLE, drawing(Samples.text("answer.md"))))
        .isEqualTo(" δ   x   y\n→s   t   ∅\n*t   ∅   t\n");
  }

  @Test
  void theExtensionPicksTheFormat() {
    assertThat(FileType.forFile("out/Q1.YML")).isEqualTo(FileType.YAML);
    assertThatThrownBy(() -> FileType.forFile("q1.png")).hasMessageContaining(".jff, .yaml");
    assertThatThrownBy(() -> AnswerWriter.write(FileType.DOT, Regex.EMPTY_WORD))
        .hasMessageContaining("--to epsilon-nfa");
    assertThatThrownBy(() -> AnswerWriter.write(FileType.REGEX, drawing(Samples.text("answer.md"))))
        .hasMessageContaining("--to regex");
  }

  private static FiniteAutomaton loop(String name, String symbols) {
    Alphabet alphabet = Alphabet.of(symbols);
    return new FiniteAutomaton(
        alphabet,
        List.of(new State(name, true, true)),
        alphabet.symbols().stream().map(symbol -> new Arrow(0, symbol, 0)).toList());
  }

  @Test
  void aNameThatGraphvizWouldChangeBecomesALabel() {
    assertThat(AnswerWriter.write(FileType.DOT, loop("%odd", "x")))
        .contains("\"q0\" [label=\"%odd\", ");
    assertThat(AnswerWriter.write(FileType.DOT, loop("&lt;", "x"))).contains("label=\"&amp;lt;\"");
    assertThat(AnswerWriter.write(FileType.DOT, loop("n".repeat(20_000), "x")))
        .hasSizeLessThan(500);
    for (String name : List.of("%odd", "&lt;", "a\\n", "\\", "_start0", "p:q")) {
      FiniteAutomaton drawing = loop(name, "&lt;");
      String text = AnswerWriter.write(FileType.DOT, drawing);
      assertSameAutomaton(drawing(text), drawing, text);
      assertThat(drawing(text).name(0)).isEqualTo(name);
    }
  }

  @Test
  void aSymbolThatJflapCannotRunGetsAWarning() {
    assertThat(AnswerWriter.warnings(FileType.JFLAP, loop("p", "x[ ]λ,🙂")))
        .extracting(Diagnostic::message)
        .satisfiesExactlyInAnyOrder(
            message -> assertThat(message).contains("`[`", "range"),
            message -> assertThat(message).contains("a space"),
            message -> assertThat(message).contains("`🙂`", "two symbols"));
    assertThat(AnswerWriter.warnings(FileType.JFLAP, Regex.word("x[λ", Alphabet.EMPTY))).hasSize(2);
    assertThat(AnswerWriter.warnings(FileType.JFLAP, Regex.EMPTY_SET)).hasSize(1);
    assertThat(AnswerWriter.warnings(FileType.JFLAP, Regex.word("xy", Alphabet.EMPTY))).isEmpty();
    assertThat(AnswerWriter.warnings(FileType.YAML, loop("p", "[ "))).isEmpty();
  }

  @Test
  void anEdgeTooLongForTikzToBendGetsControlPoints() {
    FiniteAutomaton drawing =
        new FiniteAutomaton(
            Alphabet.of("x"),
            List.of(
                new State("near", true, false).at(new Drawing.Point(50, 50)),
                new State("far", false, true).at(new Drawing.Point(2500, 50))),
            List.of(new Arrow(0, "x", 1)));
    String text = AnswerWriter.write(FileType.TIKZ, drawing);
    assertThat(text).contains("edge[controls={(13.3, 7.0) and (37.8, 7.0)}]");
    assertSameAutomaton(drawing(text), drawing, text);
  }
}
