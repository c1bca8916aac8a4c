package dev.nerode.kind.turing.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the simulator and its proofs against known runs, and against {@link SlowMachine}. */
class SimulatorTest {
  private static final Alphabet INPUT = Alphabet.of("ab");
  private static final List<String> SYMBOLS = List.of(TuringMachine.BLANK, "a", "b");

  /** A rule is five characters: from, read, write, move and to. State 9 accepts. */
  private static TuringMachine machine(String rules, Tape tape) {
    return new TuringMachine(
        IntStream.range(0, 10).mapToObj(i -> new Drawing.State("q" + i, i == 0, i == 9)).toList(),
        Stream.of(rules.replace("_", TuringMachine.BLANK).split(" "))
            .map(
                it ->
                    new Transition(
                        it.charAt(0) - '0',
                        List.of(
                            Action.of(
                                it.substring(1, 2),
                                it.substring(2, 3),
                                Action.Direction.valueOf(it.substring(3, 4)))),
                        it.charAt(4) - '0'))
            .toList(),
        1,
        List.of(),
        tape);
  }

  private static String coded(String word) {
    return Program.coded(INPUT.split(word), INPUT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0aaR1 1bbL0 | TWO_WAY | ab | it never stops: from step 1 on it repeats the same 2 steps"
            + " for ever",
        "0aaR0 0_xR0 | TWO_WAY | aa | it never stops: from step 3 on it repeats the same step for"
            + " ever, running off into the blanks",
        "0_xR1 1_yL2 2xxR3 3yyR0 | TWO_WAY | '' | it never stops: from step 1 on it repeats the"
            + " same 4 steps for ever, running off into the blanks",
        "0aaL0 0__L0 | TWO_WAY | a | it never stops: from step 2 on it repeats the same step for"
            + " ever, running off into the blanks",
        "0aaL0 0__L0 | ONE_WAY | a | it never stops: from step 1 on it repeats the same step for"
            + " ever",
        "0aaR0 0bbS9 | TWO_WAY | aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab | it accepts in q9 after"
            + " 41 steps",
        "0aaR0 0_aL1 1aaL1 1_aR0 | TWO_WAY | a | it is still running",
        "0aaR1 0aaR2 1__R1 2__S3 3__S9 | TWO_WAY | a | it accepts in q9 after 3 steps",
        "0aaS0 0aaR1 | TWO_WAY | a | it never stops: from step 1 on it repeats the same step for"
            + " ever",
        "0aaR1 0aaR2 2bbR2 | TWO_WAY | ab | it stops after 2 steps, as q2 has no transition on □",
        "0_aR0 0_bR0 | TWO_WAY | '' | not all of its branches could be followed to their end"
      })
  void knownRunsEndAsTheyShould(String rules, Tape tape, String word, String ending) {
    Program program = new Program(machine(rules, tape), Acceptance.FINAL_STATE, INPUT);
    Run run = new Simulator(program).run(coded(word), 100_000, false).run();
    assertThat(
            new Replay(program, coded(word), run).ending().replaceFirst("(?<=running) after.*", ""))
        .isEqualTo(ending);
  }

  @Test
  void theBusyBeaverOfFiveStatesIsNotTakenForEndless() {
    TuringMachine beaver =
        machine("0_aR1 0aaL2 1_aR2 1aaR1 2_aR3 2a_L4 3_aL0 3aaL3 4_aR9 4a_L0", Tape.TWO_WAY);
    Run run =
        new Simulator(new Program(beaver, Acceptance.FINAL_STATE, INPUT))
            .run("", Integer.MAX_VALUE, false)
            .run();
    assertThat(run.ending()).isEqualTo(Run.Ending.ACCEPTS);
    assertThat(run.steps()).isEqualTo(47_176_870);
  }

  @ParameterizedTest
  @CsvSource({"1, false, 3000", "2, false, 700", "1, true, 700", "2, true, 300"})
  void randomMachinesRunAsDefined(int tapes, boolean guesses, int count) {
    Map<Run.Ending, Integer> endings = new EnumMap<>(Run.Ending.class);
    for (int seed = 0; seed < count; seed++) {
      Random random = new Random(seed * 1_000_003L);
      TuringMachine machine = drawn(random, tapes, guesses);
      Acceptance acceptance = Acceptance.values()[random.nextInt(3)];
      Program program = new Program(machine, acceptance, INPUT);
      Simulator simulator = new Simulator(program);
      for (int length : new int[] {random.nextInt(4), random.nextInt(30)}) {
        String word =
            random.ints(length, 0, 2).mapToObj(INPUT::symbol).collect(Collectors.joining());
        Outcome outcome = simulator.run(coded(word), 20_000, true);
        String about = "seed " + seed + " on " + word;
        agree(
            program,
            outcome,
            new SlowMachine(machine, acceptance).run(word, guesses ? 40 : 200, 30),
            about);
        assertThat(!outcome.accepts() || simulator.run(coded(word), 20_000, false).accepts())
            .as(about)
            .isTrue();
        for (Run run : outcome.runs()) {
          endings.merge(run.ending(), 1, Integer::sum);
          if (!run.isEndless() && run.ending() != Run.Ending.UNDECIDED) {
            assertThat(new Replay(program, coded(word), run).moments(0, 1))
                .as(about)
                .last()
                .extracting(Replay.Moment::configuration)
                .isEqualTo(run.last());
          } else if (run.isEndless() && !guesses) {
            repeats(program, coded(word), run, about);
          }
        }
      }
    }
    assertThat(endings)
        .containsKeys(
            Run.Ending.ACCEPTS, Run.Ending.REJECTS, Run.Ending.REPEATS, Run.Ending.RUNS_OFF);
  }

  private static void agree(Program program, Outcome outcome, SlowMachine.Seen seen, String about) {
    Map<String, Integer> outputs = new LinkedHashMap<>();
    outcome.runs().stream()
        .filter(run -> run.ending() == Run.Ending.ACCEPTS)
        .forEach(
            run ->
                outputs.putIfAbsent(
                    String.join("", run.last().fromHead(0, program.symbols())), run.steps()));
    if (seen.halted() >= 0) {
      assertThat(outcome.endless()).as(about).isNull();
      assertThat(outcome.isOpen()).as(about).isFalse();
      assertThat(outputs.keySet()).as(about).isEqualTo(seen.outputs().keySet());
      assertThat(!program.machine().isDeterministic() || outcome.run().steps() == seen.halted())
          .as(about)
          .isTrue();
    } else if (!outcome.isOpen()) {
      assertThat(outputs.keySet().containsAll(seen.outputs().keySet())).as(about).isTrue();
    }
  }

  /** With no test for a loop, the run goes on with the very transitions that were foretold. */
  private static void repeats(Program program, String word, Run run, String about) {
    Simulator plain = new Simulator(program);
    plain.start(run.start(), word);
    int[] taken = new int[run.steps() + 50 * run.period() + 200];
    for (int step = 0; step < taken.length; step++) {
      taken[step] = plain.next();
      if (taken[step] < 0 || (step >= run.steps() && taken[step] != taken[step - run.period()])) {
        throw new AssertionError(about + " leaves its loop at step " + step);
      }
      plain.apply(taken[step]);
    }
  }

  private static TuringMachine drawn(Random random, int tapes, boolean guesses) {
    int size = 2 + random.nextInt(4);
    List<Transition> transitions = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      for (int under = 0; under < Math.pow(3, tapes); under++) {
        for (int copies = random.nextInt(9) == 0 ? 0 : guesses && random.nextInt(5) == 0 ? 2 : 1;
            copies > 0;
            copies--) {
          List<Action> actions = new ArrayList<>();
          for (int tape = 0, rest = under; tape < tapes; tape++, rest /= 3) {
            List<String> read = new ArrayList<>(SYMBOLS);
            String symbol = read.remove(rest % 3);
            boolean otherwise = random.nextInt(4) == 0;
            actions.add(
                new Action(
                    otherwise ? read : List.of(symbol),
                    otherwise,
                    random.nextInt(3) == 0 ? null : SYMBOLS.get(random.nextInt(3)),
                    Action.Direction.values()[random.nextInt(5) % 3]));
          }
          transitions.add(new Transition(from, actions, random.nextInt(size)));
        }
      }
    }
    boolean hasFinal = random.nextBoolean();
    return new TuringMachine(
        IntStream.range(0, size)
            .mapToObj(i -> new Drawing.State("q" + i, i == 0, hasFinal && i == size - 1))
            .toList(),
        transitions,
        tapes,
        size > 3 && random.nextInt(4) == 0 ? List.of(1) : List.of(),
        Tape.values()[random.nextInt(2)]);
  }
}
