package dev.nerode.kind.proof;

import dev.nerode.grading.Assessment;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.text.English;
import java.util.List;

/** What is wrong with a proof, the worst first, and the share of the points that it leaves. */
enum Finding {
  FIXED_WORD(0, "The word s must depend on the pumping length, which the opponent chooses."),
  SHORT_WORD(0, "The word s must have at least p symbols, for every p."),
  WORD_OUTSIDE(0, "The word s must be in the language, for every p."),
  FINITE_SET(0, "A fooling set must be infinite."),
  PUMPABLE(20, "The word s is allowed, but no i was found that beats one of its splits."),
  INSEPARABLE(
      20, "The set is infinite, but no suffix was found that separates two of its members."),
  WRONG_SUFFIX(40, "Suffixes were found that separate the members, but z does not."),
  PAIR_LEFT_OUT(40, "Every two members must be separated, but the conditions leave some out."),
  CHOSEN_SPLIT(60, "The word s is a good choice, but the proof holds only for some of its splits."),
  WRONG_EXPONENT(60, "The word s is a good choice, but i does not beat every split."),
  NO_WORKING(60, "The choices are right, but the exercise asks for the working too."),
  WRONG_ORDER(90, "The set and the suffix work, but not for i and j in the order stated."),
  MISCALCULATED(90, "The choices are right, but the working has a slip.");

  private final int percent;
  private final String sentence;

  Finding(int percent, String sentence) {
    this.percent = percent;
    this.sentence = sentence;
  }

  /**
   * The assessment of a proof with this fault.
   *
   * @param choices the same for proofs that choose alike, however they are written
   */
  Assessment assessed(String choices, List<Hint> hints) {
    Credit credit =
        new Credit(
            Credit.PROOF,
            Share.percent(percent),
            sentence + (percent == 0 ? " This earns nothing." : " That earns " + percent + "%."));
    return Assessment.incorrect(
        credit,
        List.of(),
        ItemMistakes.fingerprint(English.keyword(this) + "\n" + choices),
        hints,
        List.of());
  }
}
