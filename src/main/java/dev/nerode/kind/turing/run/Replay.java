package dev.nerode.kind.turing.run;

import dev.nerode.graph.Trace;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows a run again, to show it: the beginning, and the steps that decide how it ends. */
public final class Replay {
  private static final int CELLS_IN_TEXT = 16;
  private static final int CELLS_IN_A_FRAME = 12;
  private static final int FRAMES_AT_EACH_END = 100;
  private static final int FIRST_IN_TEXT = 2;
  private static final int LAST_IN_TEXT = 5;

  /** Of a run with no known end, no more is shown. */
  private static final int LONGEST_UNDECIDED = 199;

  /**
   * One moment.
   *
   * @param by the transition that led here; null at the start
   */
  public record Moment(
      int step, @Nullable Transition by, Configuration configuration, List<Trace.Tape> tapes) {}

  private final Program program;
  private final String word;
  private final Run run;

  /** The steps to show. For an endless run, only until it has been round its loop once. */
  private final int length;

  /** The run, one step at a time. Nothing is kept, since it may have millions. */
  private final class Cursor {
    final Simulator simulator = new Simulator(program);
    private int chosen;

    Cursor() {
      simulator.start(run.start(), word);
    }

    /** Gives the number of the transition taken. */
    int step() {
      int next = simulator.next();
      int rule = next == Simulator.CHOICE ? run.choices().get(chosen++) : next;
      simulator.apply(rule);
      return rule;
    }
  }

  /** For a run of this program on the coded word. */
  public Replay(Program program, String word, Run run) {
    this.program = program;
    this.word = word;
    this.run = run;
    length =
        run.isEndless()
            ? firstRound()
            : run.ending() == Run.Ending.UNDECIDED
                ? Math.min(run.steps(), LONGEST_UNDECIDED)
                : run.steps();
  }

  /** The step after which every transition is the one of a period before. */
  private int firstRound() {
    Cursor ahead = new Cursor();
    Cursor behind = new Cursor();
    int end = 0;
    for (int step = 1; step <= run.steps(); step++) {
      int rule = ahead.step();
      if (step <= run.period() || rule != behind.step()) {
        end = step;
      }
    }
    return end;
  }

  /** So many from the start and from the end, or all if that leaves none out. */
  public List<Moment> moments(int first, int last) {
    Cursor cursor = new Cursor();
    List<Moment> moments = new ArrayList<>();
    for (int step = 0; step <= length; step++) {
      Transition by = step == 0 ? null : program.transition(cursor.step());
      if (step < first || step > length - last || length <= first + last) {
        moments.add(
            new Moment(step, by, cursor.simulator.now(), cursor.simulator.view(CELLS_IN_A_FRAME)));
      }
    }
    return moments;
  }

  /** The numbers of the transitions that it takes, each once, from the newest to the first. */
  public List<Integer> transitions() {
    Cursor cursor = new Cursor();
    boolean[] seen = new boolean[program.size()];
    List<Integer> numbers = new ArrayList<>();
    for (int step = 0; step < length; step++) {
      int rule = cursor.step();
      if (!seen[rule]) {
        seen[rule] = true;
        numbers.add(rule);
      }
    }
    Collections.reverse(numbers);
    return numbers;
  }

  /** "q0 ab ⊢ X q1 b ⊢ …" without the middle of a long run, and how it ends. */
  public String text() {
    StringBuilder text =
        new StringBuilder(
            run.choices().isEmpty()
                ? ""
                : run.ending() == Run.Ending.REJECTS
                    ? "no branch accepts, and the longest is "
                    : "one branch is ");
    int previous = -1;
    for (Moment moment : moments(FIRST_IN_TEXT, LAST_IN_TEXT)) {
      text.append(previous < 0 ? "" : moment.step == previous + 1 ? " ⊢ " : " ⊢ … ⊢ ")
          .append(text(moment));
      previous = moment.step;
    }
    return text + (run.isEndless() ? " ⊢ …; " : "; ") + ending();
  }

  /** The moment's configuration, as far as it is near the heads. */
  public String text(Moment moment) {
    return moment.configuration.text(program, CELLS_IN_TEXT);
  }

  /** How the run ends, as a clause. */
  public String ending() {
    Configuration last = run.last();
    String state = Notation.shortened(program.states().get(last.state).name());
    String after = run.steps() == 0 ? " at once" : " after " + English.count(run.steps(), "step");
    String loop =
        "it never stops: from step "
            + (length - run.period() + 1)
            + " on it repeats the same "
            + (run.period() == 1 ? "step" : English.count(run.period(), "step"));
    return switch (run.ending()) {
      case ACCEPTS -> "it accepts in " + state + after;
      case UNDECIDED ->
          run.choices().isEmpty()
              ? "it is still running" + after
              : "not all of its branches could be followed to their end";
      case REPEATS -> loop + " for ever";
      case RUNS_OFF -> loop + " for ever, running off into the blanks";
      case REJECTS ->
          "it stops"
              + after
              + (program.stops[last.state]
                  ? " in the rejecting state " + state
                  : ", as "
                      + state
                      + " has no transition on "
                      + String.join(
                          " | ",
                          IntStream.range(0, program.tapes())
                              .mapToObj(tape -> program.symbols().symbol(last.under(tape)))
                              .toList()));
    };
  }

  /** For the steppers. */
  public Trace trace(String shownWord) {
    List<Trace.Frame> frames = new ArrayList<>();
    for (Moment moment : moments(FRAMES_AT_EACH_END, FRAMES_AT_EACH_END)) {
      Transition by = moment.by;
      frames.add(
          new Trace.Frame(
              "",
              List.of(moment.configuration.state),
              by == null ? List.of() : List.of(by.arrow()),
              ((by == null ? "" : "By " + by.label() + ". ")
                      + (moment.step < length ? "" : English.capitalised(ending()) + "."))
                  .strip(),
              moment.step,
              moment.tapes));
    }
    return new Trace(
        shownWord,
        frames,
        switch (run.ending()) {
          case ACCEPTS -> Trace.Ending.ACCEPTS;
          case REJECTS -> Trace.Ending.REJECTS;
          case UNDECIDED -> Trace.Ending.UNDECIDED;
          case REPEATS, RUNS_OFF -> Trace.Ending.ENDLESS;
        });
  }
}
