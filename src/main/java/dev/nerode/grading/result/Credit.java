package dev.nerode.grading.result;

import dev.nerode.text.English;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why an answer earns a part of the points.
 *
 * @param method a stable name for programs, such as "repair"
 * @param share what the method grants, before the cap, penalties and rounding
 * @param edits the fewest changes that make the answer right, whichever method set the score
 * @param explanation the arithmetic, which must give no solution away
 */
public record Credit(String method, Share share, @Nullable Integer edits, String explanation) {
  /** The method of a teacher's own mark for a known mistake, which the cap does not touch. */
  public static final String KNOWN_MISTAKE = "known-mistake";

  /** The method for a proof. Its explanation begins with a sentence that names the fault. */
  public static final String PROOF = "proof";

  private static final String NONE = "none";
  private static final String SEALED = "sealed";

  /** What a sealed check grants every answer that is not correct. */
  public static final Credit WITHHELD =
      new Credit(
          SEALED,
          Share.NONE,
          "A sealed check gives no partial score. When it is graded, this answer may earn one.");

  /** Credit with no repair found. */
  public Credit(String method, Share share, String explanation) {
    this(method, share, null, explanation);
  }

  /** No credit, for the reason given. */
  public static Credit none(String explanation) {
    return new Credit(NONE, Share.NONE, explanation);
  }

  /**
   * 1 − edits ÷ the edits that no effort needs, as a whole percentage.
   *
   * @param noun what has one state and needs {@code effortless} edits, such as "automaton"
   */
  public static Credit repair(int edits, int effortless, String noun) {
    int percent = new Share(Math.max(0, effortless - edits), effortless).toPercent();
    return new Credit(
        "repair",
        Share.percent(percent),
        "It is "
            + English.count(edits, "change")
            + " away from a right answer, where a one-state "
            + noun
            + " is "
            + effortless
            + " away: 1 − "
            + edits
            + "/"
            + effortless
            + " = "
            + percent
            + "%.");
  }

  /** The fault that it names, as a clause, if it names one. */
  public Optional<String> finding() {
    return Optional.of(explanation)
        .filter(it -> method.equals(PROOF))
        .map(it -> it.substring(0, it.indexOf('.')));
  }

  /** This credit, with a sentence ahead of its explanation. */
  public Credit after(String sentence) {
    return new Credit(method, share, edits, sentence + " " + explanation);
  }

  /** This credit, noting the size of a repair. */
  public Credit withEdits(@Nullable Integer count) {
    return new Credit(method, share, count, explanation);
  }

  /** Whether no method found anything to credit, not even a repair that earns nothing. */
  public boolean isNone() {
    return method.equals(NONE) && edits == null;
  }

  boolean isWithheld() {
    return method.equals(SEALED);
  }

  /** No credit, because the budget ended before any was found. */
  public static Credit outOfSteps() {
    return none("The search for partial credit ran out of steps before it found any.");
  }
}
