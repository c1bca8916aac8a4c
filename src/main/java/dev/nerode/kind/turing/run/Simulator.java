package dev.nerode.kind.turing.run;

import dev.nerode.graph.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one program on word after word. Not for sharing between threads.
 *
 * <p>It marks the tapes at ever longer intervals, as Brent's search for a cycle does. When it is
 * about to take the marked transition again, and each tape looks from its head as it did then, the
 * steps in between repeat for ever: on the spot, or moving on into blanks.
 */
public final class Simulator {
  static final int STUCK = -1;
  static final int CHOICE = -2;

  private static final int FIRST_INTERVAL = 8;
  private static final int LARGEST_INDEX = 1 << 19;
  private static final int WORK_FOR_A_START = 8;

  final Program program;
  private final Band[] bands;

  /**
   * A tree that grows as it is used, with 0 for what is not yet known. A state's entry, and then an
   * entry for each tape but the last, is where a row begins that has an entry for each symbol. In
   * the last row is what {@link #next} gives, plus 3.
   */
  private int[] index;

  private int indexed;
  private int state;

  /** Since the last start. */
  int steps;

  int period;

  /** Since the word was begun. */
  int work;

  public Simulator(Program program) {
    this.program = program;
    bands = new Band[program.tapes()];
    for (int tape = 0; tape < bands.length; tape++) {
      bands[tape] = new Band(program.isOneWay());
    }
    indexed = program.stops.length;
    index = new int[indexed + 4 * program.symbols().size()];
  }

  /**
   * Runs a coded word.
   *
   * @param limit about the most work to do
   * @param everyBranch whether to go on with the other branches when one has accepted
   */
  public Outcome run(String word, int limit, boolean everyBranch) {
    work = 0;
    if (program.starts.length == 1) {
      start(program.starts[0], word);
      Run.Ending ending = advance(limit);
      if (ending != null) {
        return new Outcome(
            List.of(new Run(ending, program.starts[0], List.of(), steps, period, now())), work);
      }
    }
    return new Branches(this, word, limit).explore(everyBranch);
  }

  /** The configuration that follows, in a machine with no choice; null if it stops there. */
  public @Nullable Configuration after(Configuration configuration) {
    start(configuration);
    int rule = next();
    if (rule < 0) {
      return null;
    }
    apply(rule);
    return now();
  }

  void start(int first, String word) {
    int[][] cells = new int[bands.length][];
    for (int tape = 0; tape < bands.length; tape++) {
      cells[tape] = new int[tape == 0 ? Math.max(1, word.length()) : 1];
    }
    for (int at = 0; at < word.length(); at++) {
      cells[0][at] = program.codes[word.charAt(at)];
    }
    start(new Configuration(first, cells, new int[bands.length]));
  }

  void start(Configuration from) {
    state = from.state;
    steps = 0;
    period = 0;
    work += WORK_FOR_A_START + from.size() / 4;
    for (int tape = 0; tape < bands.length; tape++) {
      bands[tape].load(from.cells[tape], from.heads[tape]);
    }
  }

  Configuration now() {
    return Band.configuration(state, bands);
  }

  List<Trace.Tape> view(int reach) {
    return Arrays.stream(bands).map(band -> band.view(program.symbols(), reach)).toList();
  }

  /** Goes on until the branch ends or the work reaches the limit; null if it comes to a choice. */
  Run.@Nullable Ending advance(int limit) {
    int markedRule = STUCK;
    int markedStep = 0;
    int nextMark = steps + FIRST_INTERVAL;
    for (int rule = next(); rule != CHOICE; rule = next()) {
      if (rule == STUCK) {
        return program.accepts[state] ? Run.Ending.ACCEPTS : Run.Ending.REJECTS;
      } else if (rule == markedRule && recurs()) {
        period = steps - markedStep;
        return hasMoved() ? Run.Ending.RUNS_OFF : Run.Ending.REPEATS;
      } else if (steps == nextMark) {
        for (Band band : bands) {
          work += band.mark() / 8;
        }
        markedRule = rule;
        markedStep = steps;
        nextMark = 2 * steps;
      }
      if (work >= limit || !apply(rule)) {
        return Run.Ending.UNDECIDED;
      }
    }
    return null;
  }

  private boolean recurs() {
    for (Band band : bands) {
      if (!band.mayRecur()) {
        return false;
      }
    }
    for (Band band : bands) {
      int compared = band.compare();
      work += Math.abs(compared) / 8;
      if (compared < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean hasMoved() {
    for (Band band : bands) {
      if (band.shift() != 0) {
        return true;
      }
    }
    return false;
  }

  /** Takes a transition. False if a tape has become too long. */
  boolean apply(int number) {
    Program.Rule rule = program.rules[number];
    int[] write = rule.write();
    int[] move = rule.move();
    boolean fits = bands[0].apply(write[0], move[0]);
    for (int tape = 1; tape < bands.length; tape++) {
      fits &= bands[tape].apply(write[tape], move[tape]);
    }
    state = rule.to();
    steps++;
    work += bands.length;
    return fits;
  }

  /** The number of the one transition that fits, or {@link #STUCK} or {@link #CHOICE}. */
  int next() {
    int entry = index[state];
    for (int tape = 0; tape < bands.length && entry != 0; tape++) {
      entry = index[entry + bands[tape].read()];
    }
    return entry == 0 ? learn() : entry - 3;
  }

  private int learn() {
    int width = program.symbols().size();
    if (indexed > LARGEST_INDEX + program.stops.length) {
      Arrays.fill(index, 0);
      indexed = program.stops.length;
    }
    int at = state;
    for (Band band : bands) {
      if (index[at] == 0) {
        if (indexed + width > index.length) {
          index = Arrays.copyOf(index, 2 * index.length);
        }
        index[at] = indexed;
        indexed += width;
        work += width / 8;
      }
      at = index[at] + band.read();
    }
    List<Integer> fitting = fitting();
    int rule = fitting.isEmpty() ? STUCK : fitting.size() == 1 ? fitting.get(0) : CHOICE;
    index[at] = rule + 3;
    return rule;
  }

  /** The transitions that can be taken now; only one if they all do the same. */
  List<Integer> fitting() {
    List<Integer> fitting = new ArrayList<>(2);
    work += 2 + program.rules.length / 4;
    for (int number = 0; number < program.rules.length && !program.stops[state]; number++) {
      Program.Rule rule = program.rules[number];
      boolean fits = rule.from() == state;
      for (int tape = 0; fits && tape < bands.length; tape++) {
        work += rule.read()[tape].length / 4;
        fits = rule.reads(tape, bands[tape].read());
      }
      if (fits && (fitting.size() != 1 || !isAlike(rule, program.rules[fitting.get(0)]))) {
        fitting.add(number);
      }
    }
    return fitting;
  }

  private boolean isAlike(Program.Rule one, Program.Rule other) {
    boolean alike = one.to() == other.to() && Arrays.equals(one.move(), other.move());
    for (int tape = 0; alike && tape < bands.length; tape++) {
      int under = bands[tape].read();
      alike =
          (one.write()[tape] < 0 ? under : one.write()[tape])
              == (other.write()[tape] < 0 ? under : other.write()[tape]);
    }
    return alike;
  }
}
