package dev.nerode.grading;

import dev.nerode.graph.Drawing;
import dev.nerode.step.Step;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.List;
import java.util.Optional;

/** What a student handed in, whatever file it came from. Each kind of machine has its own. */
public interface Answer {
  /** Text that the task reads for itself, such as a list of words. */
  record Text(String typed) implements Answer {
    @Override
    public String noun() {
      return "answer";
    }

    @Override
    public List<Step> shown() {
      return List.of(new Step.Listing(List.of(typed.split("\n"))));
    }
  }

  /** What completes "your …", such as "automaton". */
  String noun();

  /** As a book would print it: a table, or a listing. */
  List<Step> shown();

  /** The states and arrows that the student wrote down, if any. */
  default Optional<? extends Drawing> drawn() {
    return Optional.empty();
  }

  /** The student's own text, where nothing is drawn; else "". */
  default String typed() {
    return "";
  }

  /** The symbols that it reads, in code point order. */
  default Alphabet symbols() {
    return Alphabet.EMPTY;
  }

  /** Its noun and its size: "automaton of 3 states and 6 transitions". */
  default String measured() {
    return noun()
        + " of "
        + drawn()
            .map(
                it ->
                    English.count(it.size(), "state")
                        + " and "
                        + English.count(it.arrows().size(), "transition"))
            .orElseGet(() -> English.count(typed().length(), "character"));
  }

  /** What else it may mean, whichever file it came from. */
  default List<Reading.Other> otherMeanings() {
    return List.of();
  }
}
