package dev.nerode.kind.transducer;

import dev.nerode.grading.Exercise;
import dev.nerode.grading.Samples;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A complete machine over a and b in plain arrays, with an obvious simulator: the tests' oracle.
 */
record PlainMachine(boolean moore, int start, int[][] next, String[][] out) {
  static final List<String> OUTPUTS = List.of("x", "y");

  /** A Moore state's output is {@code out[state][0]}. */
  static PlainMachine random(Random random, boolean moore, int size) {
    PlainMachine table =
        new PlainMachine(moore, random.nextInt(size), new int[size][2], new String[size][2]);
    for (int cell = 0; cell < 2 * size; cell++) {
      table.next[cell / 2][cell % 2] = random.nextInt(size);
      table.out[cell / 2][cell % 2] = OUTPUTS.get(random.nextInt(2));
    }
    return table;
  }

  /** Every word up to a length: shortest first, then alphabetically. */
  static List<String> words(int longest) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < longest; i++) {
      words.addAll(List.of(words.get(i) + "a", words.get(i) + "b"));
    }
    return words;
  }

  int size() {
    return next.length;
  }

  String output(String word) {
    return output(start, word);
  }

  String output(int from, String word) {
    StringBuilder output = new StringBuilder(moore ? out[from][0] : "");
    int state = from;
    for (char symbol : word.toCharArray()) {
      int target = next[state][symbol - 'a'];
      output.append(moore ? out[target][0] : out[state][symbol - 'a']);
      state = target;
    }
    return output.toString();
  }

  /** Machines of m and n states that differ do so on a word of fewer than m + n symbols. */
  Optional<String> firstDifference(PlainMachine other) {
    return words(size() + other.size()).stream()
        .filter(word -> !output(word).equals(other.output(word)))
        .findFirst();
  }

  /** The reachable states that differ in their outputs for some word. */
  long classes() {
    Set<Integer> reached = new HashSet<>(Set.of(start));
    for (int round = 0; round < size(); round++) {
      List.copyOf(reached)
          .forEach(state -> reached.addAll(List.of(next[state][0], next[state][1])));
    }
    return reached.stream()
        .map(state -> words(size()).stream().map(word -> output(state, word)).toList())
        .distinct()
        .count();
  }

  /** Every machine that is one redirection, one output or one start away. */
  List<PlainMachine> neighbours() {
    List<PlainMachine> all = new ArrayList<>();
    for (int state = 0; state < size(); state++) {
      all.add(new PlainMachine(moore, state, next, out));
      for (int symbol = 0; symbol < 2; symbol++) {
        for (int target = 0; target < size(); target++) {
          PlainMachine redirected = copy();
          redirected.next[state][symbol] = target;
          all.add(redirected);
        }
        PlainMachine flipped = copy();
        flipped.out[state][symbol] = out[state][symbol].equals("x") ? "y" : "x";
        all.add(flipped);
      }
    }
    return all;
  }

  private PlainMachine copy() {
    return new PlainMachine(
        moore,
        start,
        Stream.of(next).map(int[]::clone).toArray(int[][]::new),
        Stream.of(out).map(String[]::clone).toArray(String[][]::new));
  }

  /** As YAML, with its states in an order. */
  String yaml(List<Integer> order) {
    List<String> rows = new ArrayList<>();
    List<String> outputs = new ArrayList<>();
    for (int state : order) {
      rows.add("s" + state + ": {a: " + cell(state, 0) + ", b: " + cell(state, 1) + "}");
      outputs.add("s" + state + ": " + out[state][0]);
    }
    return "start: s"
        + start
        + (moore ? "\noutputs: {" + String.join(", ", outputs) + "}" : "")
        + "\ntransitions: {"
        + String.join(", ", rows)
        + "}";
  }

  String yaml() {
    return yaml(IntStream.range(0, size()).boxed().toList());
  }

  private String cell(int state, int symbol) {
    return "s" + next[state][symbol] + (moore ? "" : "/" + out[state][symbol]);
  }

  /** The exercise with this machine as its reference. */
  Exercise exercise() {
    return Samples.exercise(
        "answer: "
            + (moore ? "moore" : "mealy")
            + ", alphabet: [a, b], computes: {automaton: {"
            + yaml().replace("\n", ", ")
            + "}}");
  }
}
