package dev.nerode.kind.turing;

import dev.nerode.graph.Trace;
import dev.nerode.kind.Machine;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Replay;
import dev.nerode.kind.turing.run.Run;
import dev.nerode.kind.turing.run.Simulator;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A machine's run on one typed word, for {@code run} and for the steppers. */
final class WordRun {
  private static final int STEPS = 5_000_000;
  private static final int STEPS_FOR_A_STEPPER = 1_000_000;
  private static final int ROWS_AT_EACH_END = 50;

  private final String word;
  private final Program program;
  private final Run run;
  private final Replay replay;

  private WordRun(TuringAnswer answer, String word, int limit) {
    this.word = word;
    List<String> symbols = answer.split(word);
    Alphabet inputs = Alphabet.of(symbols);
    String coded = Program.coded(symbols, inputs);
    program = answer.program(inputs);
    run = new Simulator(program).run(coded, limit, false).run();
    replay = new Replay(program, coded, run);
  }

  static Trace trace(TuringAnswer answer, String word) {
    return new WordRun(answer, word, STEPS_FOR_A_STEPPER).replay.trace(word);
  }

  static Machine.Shown of(TuringAnswer answer, List<String> words, boolean withMoves) {
    List<Object> json = new ArrayList<>();
    List<Step> steps = new ArrayList<>(List.of(new Step.Heading("Turing machine")));
    steps.addAll(answer.shown());
    for (String word : words) {
      WordRun one =
          new WordRun(answer, Notation.meant(word, answer.machine().tapeSymbols()), STEPS);
      List<Replay.Moment> moments = one.replay.moments(ROWS_AT_EACH_END, ROWS_AT_EACH_END);
      steps.addAll(Working.of(working -> one.explain(moments, withMoves, working)));
      json.add(one.json(moments));
    }
    return new Machine.Shown(steps, Values.object("words", json));
  }

  /** One for each tape. */
  private List<String> outputs() {
    return IntStream.range(0, program.tapes())
        .mapToObj(tape -> program.symbols().join(run.last().fromHead(tape, program.symbols())))
        .toList();
  }

  private void explain(List<Replay.Moment> moments, boolean withMoves, Working working) {
    int columns = withMoves ? 3 : 2;
    working.heading(
        (run.choices().isEmpty() ? "The run on " : "One branch on ")
            + Notation.shortened(Notation.word(word)));
    working.table(List.of("step", "configuration", "by").subList(0, columns));
    int previous = -1;
    for (Replay.Moment moment : moments) {
      if (moment.step() > previous + 1) {
        working.row(Collections.nCopies(columns, "…"));
      }
      Transition by = moment.by();
      working.row(
          List.of(
                  English.grouped(moment.step()),
                  replay.text(moment),
                  by == null ? "start" : by.label())
              .subList(0, columns));
      previous = moment.step();
    }
    String verdict =
        switch (run.ending()) {
          case ACCEPTS -> "accepted";
          case UNDECIDED -> "undecided";
          case REJECTS -> "rejected";
          case REPEATS, RUNS_OFF -> "not accepted";
        };
    working.say(
        Notation.quoted(word)
            + " is "
            + verdict
            + (run.isEndless() ? ", since " : ": ")
            + replay.ending()
            + "."
            + (run.ending() == Run.Ending.ACCEPTS
                ? " The output is "
                    + English.and(outputs().stream().map(Notation::quoted).toList())
                    + "."
                : ""));
  }

  private Object json(List<Replay.Moment> moments) {
    boolean accepted = run.ending() == Run.Ending.ACCEPTS;
    Map<String, @Nullable Object> json =
        Values.object(
            "word",
            word,
            "accepted",
            run.ending() == Run.Ending.UNDECIDED ? null : accepted,
            "ending",
            English.keyword(run.ending()),
            "steps",
            run.steps());
    if (accepted) {
      json.putAll(Values.object("output", outputs().get(0), "outputs", outputs()));
    }
    json.put(
        "run",
        moments.stream()
            .map(it -> Values.object("step", it.step(), "configuration", replay.text(it)))
            .toList());
    return json;
  }
}
