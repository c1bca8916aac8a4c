package dev.nerode.kind.regular.repair;

import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.text.Alphabet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** An automaton under repair: edits can be made and taken back, and words tried, cheaply. */
final class TrialAutomaton {
  private final List<List<Arrow>> leaving;
  private final boolean[] accepting;
  private final Alphabet alphabet;
  private final Deque<int[]> starts = new ArrayDeque<>();

  /** A configuration is a state at a position of the word: {@code position * size + state}. */
  private final IntList reached = new IntList();

  /** The number of the run that last reached each configuration, which saves clearing. */
  private int[] lastRun = new int[0];

  private int run;

  TrialAutomaton(FiniteAutomaton drawing) {
    leaving = drawing.arrowsByState();
    alphabet = drawing.alphabet();
    accepting = new boolean[drawing.size()];
    for (int state = 0; state < accepting.length; state++) {
      accepting[state] = drawing.states().get(state).accepting();
    }
    starts.push(drawing.starts());
  }

  int size() {
    return accepting.length;
  }

  List<Arrow> leaving(int state) {
    return leaving.get(state);
  }

  boolean isAccepting(int state) {
    return accepting[state];
  }

  /** Makes an edit that adds no state, or takes the latest one back. */
  void apply(Edit edit, boolean forwards) {
    if (edit instanceof Edit.Redirect redirect) {
      draw(redirect.arrow(), !forwards);
      draw(redirect.redirected(), forwards);
    } else if (edit instanceof Edit.Add add) {
      draw(add.arrow(), forwards);
    } else if (edit instanceof Edit.Remove remove) {
      draw(remove.arrow(), !forwards);
    } else if (edit instanceof Edit.MoveStart move) {
      if (forwards) {
        starts.push(new int[] {move.state()});
      } else {
        starts.pop();
      }
    } else {
      for (int state = 0; state < accepting.length; state++) {
        accepting[state] ^= edit.flips(state);
      }
    }
  }

  private void draw(Arrow arrow, boolean present) {
    if (present) {
      leaving(arrow.from()).add(arrow);
    } else {
      leaving(arrow.from()).remove(arrow);
    }
  }

  boolean accepts(String word) {
    int size = size();
    if (lastRun.length < (word.length() + 1) * size) {
      lastRun = new int[2 * (word.length() + 1) * size];
    }
    run++;
    reached.truncate(0);
    for (int start : starts.element()) {
      reach(start);
    }
    boolean accepted = false;
    for (int i = 0; i < reached.size(); i++) {
      int position = reached.get(i) / size;
      int state = reached.get(i) - position * size;
      accepted |= position == word.length() && accepting[state];
      List<Arrow> arrows = leaving(state);
      for (int j = 0; j < arrows.size(); j++) {
        Arrow arrow = arrows.get(j);
        int next = alphabet.after(word, position, arrow.label());
        if (next >= 0) {
          reach(next * size + arrow.to());
        }
      }
    }
    return accepted;
  }

  private void reach(int configuration) {
    if (lastRun[configuration] != run) {
      lastRun[configuration] = run;
      reached.add(configuration);
    }
  }

  /** The configurations that the word reaches from a start. */
  int[] reachedBy(String word) {
    accepts(word);
    return reached.toArray();
  }

  /** For each configuration, whether the rest of the word is accepted from it. */
  boolean[] finishing(String word) {
    int size = size();
    boolean[] finishing = new boolean[(word.length() + 1) * size];
    System.arraycopy(accepting, 0, finishing, word.length() * size, size);
    for (int position = word.length(); position >= 0; position--) {
      for (boolean grew = true; grew; ) {
        grew = false;
        for (int state = 0; state < size; state++) {
          for (Arrow arrow : leaving(state)) {
            if (!finishing[position * size + state]
                && finishes(word, position, arrow.label(), arrow.to(), finishing)) {
              finishing[position * size + state] = true;
              grew = true;
            }
          }
        }
      }
    }
    return finishing;
  }

  /** Whether the word goes on with a label at a position, and is then accepted from a state. */
  boolean finishes(String word, int position, String label, int state, boolean[] finishing) {
    int next = alphabet.after(word, position, label);
    return next >= 0 && finishing[next * size() + state];
  }
}
