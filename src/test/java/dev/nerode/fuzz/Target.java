package dev.nerode.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.bank.BankSpec;
import dev.nerode.bank.ConfigSpec;
import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.bank.jvm.Validation;
import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.kind.Machine;
import dev.nerode.kind.proof.ProofCasesTest;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.lexer.Lexer;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.kind.sets.DescribedSet;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.kind.turing.TuringAnswer;
import dev.nerode.kind.turing.TuringMachines;
import dev.nerode.kind.turing.write.TuringWriter;
import dev.nerode.kinds.Kinds;
import dev.nerode.submission.download.DownloadNames;
import dev.nerode.submission.roster.Sheet;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.TextDecoder;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.TypedYaml;
import dev.nerode.text.Alphabet;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What is fuzzed. Any input may be refused with an {@link InputException}; any other exception is a
 * fault of ours. A target's saved inputs are in src/test/resources/fuzz, under its name.
 */
enum Target {
  XML(Target::answer),
  JSON(Target::answer),
  YAML(Target::answer),
  TABLE(Target::answer),
  TRANSITION_LIST(Target::answer),
  DOT(Target::answer),
  TIKZ(Target::answer),
  MERMAID(Target::answer),
  DESIGNER_LATEX(Target::answer),
  REGEX(Target::regex),
  TRANSDUCER(Target::transducer),
  GRAMMAR(bytes -> contextFree("grammar", FileType.TABLE, bytes)),
  TURING(Target::turing),
  PDA(bytes -> contextFree("pda", FileType.YAML, bytes)),
  SET(Target::set),
  PROOF(Target::proof),
  LEXER_RULES(bytes -> Lexer.compile(text(bytes)).scan(text(bytes))),
  BANK(Target::bank),
  TEXT_ANSWER(Target::textAnswer),
  SUBMISSION_NAMES(bytes -> DownloadNames.read(text(bytes))),
  SHEET(bytes -> Sheet.read(bytes, warning -> {}));

  private static final int LARGEST_WRITTEN_BACK = 12;

  private final Consumer<byte[]> check;

  Target(Consumer<byte[]> check) {
    this.check = check;
  }

  void run(byte[] input) {
    try {
      check.accept(input);
    } catch (InputException refused) {
      for (Diagnostic fault : refused.diagnostics()) {
        assertThat(fault.message()).isNotBlank();
        assertThat(fault.place().excerpt()).hasSizeLessThan(3);
      }
    }
  }

  private static String text(byte[] bytes) {
    return TextDecoder.decode(bytes, warning -> {});
  }

  /** Half of all inputs are read as for an exercise. What is read must read back once written. */
  private static void answer(byte[] bytes) {
    Alphabet alphabet = bytes.length % 2 == 0 ? null : Alphabet.of("xy");
    FiniteAutomaton drawing =
        Kinds.read(bytes, Expectation.over(alphabet))
            .answer()
            .drawn()
            .filter(FiniteAutomaton.class::isInstance)
            .map(drawn -> ((FiniteAutomaton) drawn).expanded())
            .orElse(null);
    if (drawing != null
        && drawing.size() <= LARGEST_WRITTEN_BACK
        && drawing.alphabet().size() <= LARGEST_WRITTEN_BACK) {
      String written =
          AnswerWriter.write(
              FileType.values()[bytes.length / 2 % FileType.REGEX.ordinal()], drawing);
      assertThat(language(RegularAnswer.of(readBack(written)).toNfa(drawing.alphabet())))
          .as(written)
          .isEqualTo(language(drawing.toNfa()));
    }
  }

  private static Answer readBack(String written) {
    try {
      return Kinds.read(written.getBytes(StandardCharsets.UTF_8), Expectation.NONE).answer();
    } catch (InputException e) {
      throw new AssertionError(written, e);
    }
  }

  private static Dfa language(Nfa nfa) {
    return nfa.minimalDfa(Budget.standard());
  }

  private static void regex(byte[] bytes) {
    Alphabet alphabet = bytes.length % 2 == 0 ? null : Alphabet.of("xy0!");
    Answer answer = Kinds.read(bytes, Expectation.over(alphabet)).answer();
    if (answer instanceof RegularAnswer.Expression expression
        && expression.parsed().regex().size() < 2 * LARGEST_WRITTEN_BACK) {
      Alphabet symbols = answer.symbols();
      String written = AnswerWriter.write(FileType.REGEX, expression.parsed().regex());
      assertThat(language(RegularAnswer.of(readBack(written)).toNfa(symbols)))
          .as(written)
          .isEqualTo(language(expression.toNfa(symbols)));
    }
  }

  private static void transducer(byte[] bytes) {
    String kind = bytes.length % 2 == 0 ? "mealy" : "moore";
    Exercise exercise =
        Samples.exercise(
            "answer: "
                + kind
                + ", alphabet: [x, y], prompt: Copy., computes: {automaton: {start: p, outputs: {p:"
                + " 0, q: 1}, transitions: {p: {x: p, y: q}, q: {x: p, y: q}}}}");
    Reading reading = Kinds.read(bytes, Expectation.of(exercise));
    assertThat(Grader.grade(exercise, reading).score()).isBetween(0, exercise.points());
    Machine machine = Machine.of(reading.answer());
    if (machine.drawn().orElseThrow().size() <= LARGEST_WRITTEN_BACK) {
      String written =
          machine.write(FileType.values()[bytes.length / 2 % FileType.REGEX.ordinal()]).text();
      Machine reread = Machine.of(readBack(written));
      assertThat(
              machine
                  .compare(
                      reread, machine.alphabet(), List.of("read", "written"), Budget.forAnswer())
                  .equivalent())
          .as(written)
          .isTrue();
    }
  }

  private static void contextFree(String kind, FileType type, byte[] bytes) {
    Exercise exercise =
        Samples.exercise(
            "answer: " + kind + ", alphabet: [x, y], language: {grammar: S -> xSy | ε}");
    Expectation expected = Expectation.of(exercise);
    Reading reading = Kinds.read(bytes, bytes.length % 4 == 0 ? Expectation.NONE : expected);
    // The search for a repair is so much slower than the readers that it gets few of the inputs.
    if (Arrays.hashCode(bytes) % 64 == 0) {
      assertThat(Grader.grade(exercise, reading).score()).isBetween(0, exercise.points());
    }
    Machine machine = Machine.of(reading.answer());
    if (bytes.length % 4 != 0
        && machine.symbols().without(exercise.alphabet()).size() == 0
        && reading.findings().isEmpty()) {
      String written = machine.write(type).text();
      Machine reread = Machine.of(Kinds.read(written, expected).answer());
      assertThat(Budget.attempt(() -> reread.facts("", Budget.forAnswer()).json().get("counts")))
          .as(written)
          .isEqualTo(
              Budget.attempt(() -> machine.facts("", Budget.forAnswer()).json().get("counts")));
    }
  }

  /** The writer itself reads back what it writes. */
  private static void turing(byte[] bytes) {
    Expectation expected =
        new Expectation(
            TuringMachines.TURING, Alphabet.of(bytes.length % 4 == 1 ? "(),#" : "xy"), Map.of());
    Reading reading = Kinds.read(bytes, bytes.length % 4 == 0 ? Expectation.NONE : expected);
    if (reading.answer() instanceof TuringAnswer answer
        && answer.machine().size() <= LARGEST_WRITTEN_BACK) {
      TuringWriter.write(
          answer.machine(), FileType.values()[bytes.length / 4 % FileType.REGEX.ordinal()]);
    }
  }

  /** Its echo must read back, and the words that it lists must be those that it has. */
  private static void set(byte[] bytes) {
    Alphabet alphabet = Alphabet.of(bytes.length % 4 == 0 ? "01#" : "ab");
    DescribedSet set = DescribedSet.of(text(bytes), alphabet, doubt -> {});
    DescribedSet echo;
    try {
      echo = DescribedSet.of(set.text(), alphabet, doubt -> {});
    } catch (InputException e) {
      // An echo has more brackets, and may be past a limit that the text was within.
      assertThat(e.diagnostics().get(0).code())
          .as("%s: %s", set.text(), e.getMessage())
          .isEqualTo("limit");
      return;
    }
    Budget budget = new Budget(100_000);
    Budget.attempt(
        () -> {
          List<String> listed = set.words(3, budget);
          return RunWord.anyOfLength(
              3,
              alphabet.size(),
              budget,
              word -> {
                assertThat(echo.contains(word, budget))
                    .as("%s in %s", word.text(alphabet), set.text())
                    .isEqualTo(listed.contains(new String(word.indices(), 0, 3)));
                return false;
              });
        });
  }

  private static void proof(byte[] bytes) {
    String text = text(bytes);
    String task = text.contains("F") ? "fool" : text.contains("=") ? "shown" : "suffixes";
    Exercise exercise = Samples.exercise(ProofCasesTest.EXERCISES.get(task));
    assertThat(Samples.grade(exercise, text).score()).isBetween(0, exercise.points());
  }

  private static void bank(byte[] bytes) {
    Node file = TypedYaml.parse(text(bytes));
    List<Diagnostic> findings = new ArrayList<>();
    ConfigSpec config = ConfigSpec.read(file, findings);
    BankSpec bank = BankSpec.read(Stream.ofNullable(config.bank()).toList(), config, findings);
    findings.addAll(Validation.faults(config));
    findings.addAll(Validation.faults(bank));
    Course.of(config, bank, findings);
  }

  /** The first byte picks the exercise. */
  private static void textAnswer(byte[] bytes) {
    if (bytes.length > 1) {
      Exercise exercise = TextExercises.ALL.get((bytes[0] & 0xFF) % TextExercises.ALL.size());
      Expectation text = Expectation.of(exercise);
      Grade grade =
          Grader.grade(exercise, Kinds.read(Arrays.copyOfRange(bytes, 1, bytes.length), text));
      assertThat(grade.score()).isBetween(0, exercise.points());
    }
  }

  /** Loaded only by the target that needs them. */
  private static final class TextExercises {
    static final List<Exercise> ALL =
        Courses.builtIn().bank().stream()
            .map(Course.Entry::exercise)
            .filter(exercise -> exercise.kind() == AnswerKind.TEXT)
            .toList();
  }
}
