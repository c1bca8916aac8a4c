package dev.nerode.kind.turing.machine;

import dev.nerode.grading.Convention;
import java.util.List;

/** How a Turing machine accepts. A state that is declared to reject stops it in every case. */
public enum Acceptance {
  FINAL_STATE("on entering an accepting state"),
  HALTING("by halting"),
  HALTING_IN_FINAL_STATE("by halting in an accepting state");

  /** An exercise's key, under which its task also tells the readers. */
  public static final Convention<Acceptance> ACCEPT_BY =
      new Convention<>("accept-by", List.of(values()));

  private final String phrase;

  Acceptance(String phrase) {
    this.phrase = phrase;
  }

  /** What completes "It accepts …". */
  public String phrase() {
    return phrase;
  }
}
