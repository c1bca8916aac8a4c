package dev.nerode.syntax;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.graph.Drawing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Chooses a start for a drawing that marks none, from the drawing alone: a state that is called the
 * start; else the one that reaches the most states; of those one numbered 0; else the file's first.
 */
final class LikelyStart {
  /** Each candidate costs a walk of the whole drawing. */
  private static final int MOST_CANDIDATES = 100;

  /** Each other start costs a grading. */
  private static final int MOST_OTHERS = 12;

  private static final List<String> START_NAMES = List.of("start", "init", "initial", "begin");

  private record Candidate(int state, boolean calledStart, int reach, boolean numberedZero) {}

  private final Drawing unmarked;
  private final String howToMarkStart;
  private final Function<List<Drawing.State>, Answer> machine;

  /** The likeliest first. */
  private final List<Candidate> candidates = new ArrayList<>();

  LikelyStart(
      Drawing unmarked, String howToMarkStart, Function<List<Drawing.State>, Answer> machine) {
    this.machine = machine;
    this.unmarked = unmarked;
    this.howToMarkStart = howToMarkStart;
    List<List<Drawing.Arrow>> leaving = unmarked.arrowsByState();
    for (int state = 0; state < unmarked.size(); state++) {
      String name = lettersAndDigits(unmarked.name(state));
      boolean calledStart = START_NAMES.stream().anyMatch(word -> isCalled(name, word));
      boolean numberedZero = isCalled(name, "0");
      if (state < MOST_CANDIDATES
          || ((calledStart || numberedZero) && candidates.size() < 2 * MOST_CANDIDATES)) {
        candidates.add(new Candidate(state, calledStart, reach(state, leaving), numberedZero));
      }
    }
    candidates.sort(
        Comparator.<Candidate>comparingInt(candidate -> candidate.calledStart() ? 0 : 1)
            .thenComparingInt(candidate -> -candidate.reach())
            .thenComparingInt(candidate -> candidate.numberedZero() ? 0 : 1)
            .thenComparingInt(Candidate::state));
  }

  /** The machine with the likeliest start marked. */
  Answer answer() {
    return startingAt(candidates.get(0).state());
  }

  /** What was guessed, and what to say of it. */
  Reading.Guess guess() {
    String fault = "No state is the start state";
    return new Reading.Guess(
        unmarked,
        Diagnostic.error(Reading.NO_START, fault + ". " + howToMarkStart),
        Diagnostic.review(
            Reading.NO_START,
            fault
                + ", so "
                + unmarked.shortName(candidates.get(0).state())
                + " was taken as the likeliest, and the result is provisional. "
                + howToMarkStart));
  }

  /** The next likeliest starts. They never set the score, but a person may like to know. */
  List<Reading.Other> others() {
    return candidates.stream()
        .skip(1)
        .limit(unmarked.size() > MOST_CANDIDATES ? 0 : MOST_OTHERS)
        .map(
            candidate ->
                new Reading.Other(
                    startingAt(candidate.state()),
                    Diagnostic.review(
                        "other-start",
                        "With "
                            + unmarked.shortName(candidate.state())
                            + " as its start state instead, the answer would be right.")))
        .toList();
  }

  private Answer startingAt(int start) {
    List<Drawing.State> states = new ArrayList<>(unmarked.states());
    states.set(start, states.get(start).marked(true, states.get(start).accepting()));
    return machine.apply(states);
  }

  /** "q_0", "{q0}" and "Q₀" are all "q0". */
  private static String lettersAndDigits(String name) {
    StringBuilder kept = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (c >= '₀' && c <= '₉') {
        kept.append((char) (c - '₀' + '0'));
      } else if (Character.isLetterOrDigit(c)) {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  /** Whether the name is the word, or one letter and the word. */
  private static boolean isCalled(String name, String word) {
    return name.equals(word)
        || (name.length() == word.length() + 1
            && name.endsWith(word)
            && Character.isLetter(name.charAt(0)));
  }

  private static int reach(int from, List<List<Drawing.Arrow>> leaving) {
    boolean[] seen = new boolean[leaving.size()];
    List<Integer> queue = new ArrayList<>();
    seen[from] = true;
    queue.add(from);
    for (int i = 0; i < queue.size(); i++) {
      for (Drawing.Arrow arrow : leaving.get(queue.get(i))) {
        if (!seen[arrow.to()]) {
          seen[arrow.to()] = true;
          queue.add(arrow.to());
        }
      }
    }
    return queue.size();
  }
}
