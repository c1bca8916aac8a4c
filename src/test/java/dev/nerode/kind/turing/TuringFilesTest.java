package dev.nerode.kind.turing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.CaseFile;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Reading;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.kind.turing.write.TuringWriter;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the cases of turing-files.txt, and reads back what is written. */
public class TuringFilesTest {
  private static final String USUAL = "→q0 *qa; q0 a>XR q1; q1 b>bR q1; q1 □>□L qa";

  /** The heading and the text of each. */
  public static Stream<Arguments> cases() {
    return CaseFile.read("turing-files.txt");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void eachCaseIsReadAsItsHeadingSays(String heading, String text) {
    String[] parts = heading.split(" \\| ");
    assertThat(outcome(text, parts[1])).as(heading).isEqualTo(parts[2].replace("usual", USUAL));
  }

  /** The machine and the codes of what is said of it, or the code of its refusal. */
  public static String outcome(String text, String setting) {
    List<String> words = List.of(setting.split(" "));
    Map<String, String> rules = new HashMap<>();
    words.stream().skip(1).forEach(rule -> rules.put(rule.split("=")[0], rule.split("=")[1]));
    try {
      Reading reading =
          Kinds.read(
              text,
              setting.equals("-")
                  ? Expectation.NONE
                  : new Expectation(TuringMachines.TURING, Alphabet.of(words.get(0)), rules));
      if (!(reading.answer() instanceof TuringAnswer answer)) {
        return reading.answer().noun();
      }
      List<String> said = new ArrayList<>(List.of(brief(answer.machine())));
      reading.findings().stream()
          .map(Diagnostic::code)
          .filter(code -> !code.equals("line-skipped"))
          .distinct()
          .forEach(code -> said.add("!" + code));
      return String.join(" ", said)
          + (reading.guess() != null || reading.others().isEmpty() ? "" : " !or");
    } catch (InputException refused) {
      return "refused " + refused.diagnostics().get(0).code();
    }
  }

  private static String brief(TuringMachine machine) {
    List<String> marks = new ArrayList<>();
    for (int state = 0; state < machine.size(); state++) {
      String mark =
          (machine.states().get(state).start() ? "→" : "")
              + (machine.states().get(state).accepting() ? "*" : "")
              + (machine.rejecting().contains(state) ? "✗" : "");
      marks.addAll(mark.isEmpty() ? List.of() : List.of(mark + machine.name(state)));
    }
    marks.sort(Comparator.comparing(mark -> "→*✗".indexOf(mark.charAt(0))));
    return String.join(" ", marks)
        + (machine.tape() == Tape.ONE_WAY ? " one-way; " : "; ")
        + machine.transitions().stream()
            .map(
                it ->
                    machine.name(it.from())
                        + " "
                        + String.join(
                            "|", it.actions().stream().map(TuringFilesTest::brief).toList())
                        + " "
                        + machine.name(it.to()))
            .sorted()
            .collect(Collectors.joining("; "));
  }

  private static String brief(Action action) {
    boolean isOne = !action.otherwise() && action.symbols().size() == 1;
    return (action.otherwise() ? "!" : "")
        + String.join(",", action.symbols())
        + ">"
        + Objects.requireNonNullElse(action.write(), isOne ? action.symbols().get(0) : "~")
        + action.move();
  }

  @ParameterizedTest
  @EnumSource(value = FileType.class, names = "REGEX", mode = EnumSource.Mode.EXCLUDE)
  void whatIsWrittenReadsBackWithNoExercise(FileType type) {
    for (int seed = 0; seed < 60; seed++) {
      TuringMachine machine = random(new Random(seed), type == FileType.JFLAP);
      String text = TuringWriter.write(machine, type).text();
      assertThat(outcome(text, "-").replace(" !or", ""))
          .as("seed %d:%n%s", seed, text)
          .isEqualTo(brief(machine));
    }
  }

  private static TuringMachine random(Random random, boolean forJflap) {
    List<String> symbols = List.of("a", "0", "B", "#", "$", "(", ")", ",", "□");
    int tapes = 1 + random.nextInt(3);
    List<Transition> transitions = new ArrayList<>();
    for (int count = 4 + random.nextInt(5); count > 0; count--) {
      List<Action> actions = new ArrayList<>();
      while (actions.size() < tapes) {
        Action.Direction move = Action.Direction.values()[random.nextInt(count == 1 ? 2 : 3)];
        actions.add(
            count == 2
                ? new Action(random.nextBoolean() ? List.of() : List.of("□"), true, null, move)
                : Action.of(symbols.get(random.nextInt(9)), symbols.get(random.nextInt(9)), move));
      }
      transitions.add(new Transition(random.nextInt(2), actions, random.nextInt(4)));
    }
    List<Drawing.State> states =
        List.of(
            new Drawing.State("q0", true, false),
            new Drawing.State("inc.q1", false, false),
            new Drawing.State("q2", false, true),
            new Drawing.State("q3", false, false));
    return new TuringMachine(
        states,
        transitions,
        tapes,
        forJflap ? List.of() : List.of(3),
        forJflap || random.nextBoolean() ? Tape.TWO_WAY : Tape.ONE_WAY);
  }

  @Test
  void blocksThatDoubleAtEachLevelAreRefused() {
    StringBuilder xml = new StringBuilder("<structure><type>turingbb</type>");
    for (int level = 0; level < 19; level++) {
      String name = level == 0 ? "automaton" : "m" + level;
      String tag = "<tag>m" + (level + 1) + "</tag>";
      xml.append(
              "<"
                  + name
                  + "><block id='0'>"
                  + tag
                  + "<initial/></block><block id='1'>"
                  + tag
                  + "</block>")
          .append(
              "<transition><from>0</from><to>1</to><read>"
                  + (char) ('a' + level)
                  + "</read></transition></"
                  + name
                  + ">");
    }
    assertThatThrownBy(() -> Kinds.read(xml + "</structure>", Expectation.NONE))
        .hasMessageContaining("more than");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dfa", "pda", "mealy", "grammar"})
  void anotherKindNamesIt(String kind) {
    AnswerKind asked =
        Kinds.answerKinds().stream().filter(it -> it.key().equals(kind)).findFirst().orElseThrow();
    String text = "start: q0\naccept: qa\nδ(q0, a) = (q1, X, R)\nδ(q1, _) = (qa, _, L)\n";
    assertThatThrownBy(() -> Kinds.read(text, new Expectation(asked, Alphabet.of("ab"), Map.of())))
        .hasMessageContaining("This is a Turing machine");
  }
}
