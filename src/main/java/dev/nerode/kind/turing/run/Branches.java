package dev.nerode.kind.turing.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Follows every branch of a nondeterministic computation, the shortest first. Only configurations
 * with a choice are kept; between them the simulator runs at full speed, and proves what it can.
 */
final class Branches {
  private static final int FIRST_TURN = 64;
  private static final int WORK_FOR_A_BRANCH = 24;

  /** Bounds the memory at some 10 MB, in cells. A fork or a branch counts as so many. */
  private static final int MOST_STORED = 2_000_000;

  private static final int CELLS_OF_AN_OBJECT = 32;

  /** A configuration with a choice; the root has none, and chooses among the start states. */
  private static final class Fork {
    final @Nullable Configuration configuration;
    final @Nullable Link arrival;
    final int depth;
    final List<Link> in = new ArrayList<>(1);
    final List<Link> out = new ArrayList<>(2);

    /** How many links lead from here to forks that are not yet known to come to an end. */
    int open;

    Fork(@Nullable Configuration configuration, @Nullable Link arrival) {
      this.configuration = configuration;
      this.arrival = arrival;
      depth = arrival == null ? 0 : arrival.from.depth + arrival.steps;
    }
  }

  /** A choice, and the steps from it to the configuration where the branch forks or ends. */
  private record Link(Fork from, int choice, int steps, Configuration to) {}

  /** A choice to follow for so much work. It is known to go on until {@code depth}. */
  private record Turn(Fork from, int choice, int work, int depth, int serial) {}

  private final Simulator simulator;
  private final String word;
  private final int limit;
  private final Fork root = new Fork(null, null);
  private final Map<Configuration, Fork> forks = new LinkedHashMap<>();
  private final PriorityQueue<Turn> turns =
      new PriorityQueue<>(
          (one, other) ->
              one.depth != other.depth ? one.depth - other.depth : one.serial - other.serial);
  private final Map<Configuration, Run> accepting = new LinkedHashMap<>();
  private final Map<Run.Ending, Run> others = new EnumMap<>(Run.Ending.class);
  private int shortest = Integer.MAX_VALUE;
  private int serial;
  private int stored;

  Branches(Simulator simulator, String word, int limit) {
    this.simulator = simulator;
    this.word = word;
    this.limit = limit;
  }

  Outcome explore(boolean everyBranch) {
    for (int start : simulator.program.starts) {
      offer(root, start, FIRST_TURN, 0);
    }
    while (!turns.isEmpty() && (everyBranch || turns.element().depth < shortest)) {
      boolean isLast = simulator.work >= limit || stored > MOST_STORED;
      take(turns.remove(), isLast);
      if (isLast) {
        break;
      }
    }
    if (everyBranch || accepting.isEmpty()) {
      findCycle();
    }
    List<Run> runs = new ArrayList<>(accepting.values());
    runs.sort(Comparator.comparingInt(Run::steps));
    runs.addAll(others.values());
    return new Outcome(runs, simulator.work);
  }

  private void offer(Fork from, int choice, int work, int depth) {
    stored += CELLS_OF_AN_OBJECT;
    turns.add(new Turn(from, choice, work, depth, serial++));
  }

  /** The last turn only makes a run to show for the branches that are left. */
  private void take(Turn turn, boolean isLast) {
    Fork from = turn.from;
    if (from.configuration == null) {
      simulator.start(turn.choice, word);
    } else {
      simulator.start(from.configuration);
      simulator.apply(turn.choice);
    }
    simulator.work += WORK_FOR_A_BRANCH;
    int until = simulator.work + Math.min(turn.work, limit - simulator.work);
    Run.Ending ending = isLast ? Run.Ending.UNDECIDED : simulator.advance(until);
    if (ending == Run.Ending.UNDECIDED && !isLast && simulator.work >= until) {
      offer(
          from,
          turn.choice,
          turn.work > limit / 4 ? limit : 4 * turn.work,
          from.depth + simulator.steps);
      return;
    }
    Link link = new Link(from, turn.choice, simulator.steps, simulator.now());
    if (ending == null) {
      fork(link);
    } else if (ending == Run.Ending.ACCEPTS) {
      shortest = Math.min(shortest, from.depth + link.steps);
      Run known = accepting.get(link.to);
      if (known == null || known.steps() > from.depth + link.steps) {
        accepting.put(link.to, run(ending, pathTo(link), simulator.period));
      }
    } else {
      // Of the branches that reject, the one that gets furthest is most likely the one meant.
      Run known = others.get(ending);
      if (known == null
          || (ending == Run.Ending.REJECTS && known.steps() < from.depth + link.steps)) {
        others.put(ending, run(ending, pathTo(link), simulator.period));
      }
    }
  }

  private void fork(Link link) {
    stored += link.to.size() + 2 * CELLS_OF_AN_OBJECT;
    Fork fork = forks.get(link.to);
    if (fork == null) {
      fork = new Fork(link.to, link);
      forks.put(link.to, fork);
      for (int rule : simulator.fitting()) {
        offer(fork, rule, FIRST_TURN, fork.depth);
      }
    }
    fork.in.add(link);
    link.from.out.add(link);
    link.from.open++;
  }

  private List<Link> pathTo(Link last) {
    List<Link> path = new ArrayList<>();
    for (Link link = last; link != null; link = link.from.arrival) {
      path.add(link);
    }
    Collections.reverse(path);
    simulator.work += path.size();
    return path;
  }

  private Run run(Run.Ending ending, List<Link> path, int period) {
    List<Integer> choices = new ArrayList<>();
    int steps = 0;
    for (Link link : path) {
      choices.add(link.choice);
      steps += link.steps;
    }
    int start = choices.remove(0);
    Configuration last = path.get(path.size() - 1).to;
    stored += ending == Run.Ending.ACCEPTS ? last.size() + 5 * path.size() + CELLS_OF_AN_OBJECT : 0;
    return new Run(ending, start, choices, steps, period, last);
  }

  /** Takes away the forks that lead to no other, until only those that lead to a cycle are left. */
  private void findCycle() {
    List<Fork> ended = new ArrayList<>();
    for (Fork fork : forks.values()) {
      if (fork.open == 0) {
        ended.add(fork);
      }
    }
    for (int i = 0; i < ended.size(); i++) {
      for (Link link : ended.get(i).in) {
        if (--link.from.open == 0) {
          ended.add(link.from);
        }
      }
    }
    if (root.open == 0) {
      return;
    }
    List<Link> path = new ArrayList<>();
    Map<Fork, Integer> reached = new HashMap<>();
    int steps = 0;
    Fork at = root;
    while (reached.putIfAbsent(at, steps) == null) {
      Link link = at.out.stream().filter(it -> end(it).open > 0).findFirst().orElseThrow();
      path.add(link);
      steps += link.steps;
      at = end(link);
    }
    others.putIfAbsent(
        Run.Ending.REPEATS,
        run(Run.Ending.REPEATS, path, steps - Objects.requireNonNull(reached.get(at))));
  }

  private Fork end(Link link) {
    return Objects.requireNonNull(forks.get(link.to));
  }
}
