package dev.nerode.kind.regular.task;

import dev.nerode.grading.Assessment;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Fingerprint;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The mistakes in an answer that is marked item by item, and the hints on them. */
public final class ItemMistakes {
  private static final int NAMED = 5;
  private static final int FINGERPRINT_DIGITS = 16;

  private final List<String> places = new ArrayList<>();
  private final List<String> repairs = new ArrayList<>();
  private final Set<Integer> states = new TreeSet<>();

  /**
   * Notes one mistake.
   *
   * @param place what completes "Look again at …"
   * @param repair a clause that says what is right
   */
  public void add(String place, String repair) {
    places.add(place);
    repairs.add(repair);
  }

  /** Notes one mistake at a drawn state of the answer. */
  public void add(int state, String place, String repair) {
    states.add(state);
    add(place, repair);
  }

  public int count() {
    return places.size();
  }

  /** One hint that says where they are, and one that says what to change. */
  public List<Hint> hints() {
    List<Integer> marked = List.copyOf(states);
    String listed = String.join("; ", repairs.subList(0, Math.min(NAMED, count())));
    String more = count() > NAMED ? "; and " + (count() - NAMED) + " more." : ".";
    return List.of(
        new Hint(
            HintLevel.WHERE,
            true,
            "Look again at "
                + English.some(places.stream().filter(Unseen.values()).toList(), NAMED)
                + ".",
            marked,
            List.of()),
        new Hint(HintLevel.REPAIR, "To put right: " + listed + more, marked, List.of()));
  }

  /** The same for answers with the same mistakes. */
  public String fingerprint() {
    return fingerprint(String.join("\n", new TreeSet<>(repairs)));
  }

  public static String fingerprint(String mistakes) {
    return Fingerprint.salted(Dfa.constant(Alphabet.EMPTY, false), mistakes)
        .substring(0, FINGERPRINT_DIGITS);
  }

  /**
   * Credit on a scale where an answer that takes no effort earns nothing.
   *
   * @param effortless that answer's mistakes
   * @param shortcut what it does, as in "giving every word the same verdict"
   */
  public static Credit credit(int mistakes, int effortless, String shortcut) {
    String counts =
        "The answer has "
            + English.count(mistakes, "mistake")
            + ", where "
            + shortcut
            + " would have "
            + effortless;
    if (mistakes >= effortless) {
      return new Credit("items", Share.NONE, counts + ", so it earns nothing.");
    }
    Share share = new Share(effortless - mistakes, effortless);
    return new Credit(
        "items",
        share,
        counts + ": 1 − " + mistakes + "/" + effortless + " = " + share.toPercent() + "%.");
  }

  /** The findings on a typed answer; see {@link #credit}. */
  public Assessment assessment(int effortless, String shortcut, TypedLines typed) {
    return count() == 0
        ? typed.correct()
        : Assessment.incorrect(
            credit(count(), effortless, shortcut),
            List.of(),
            fingerprint(),
            hints(),
            typed.diagnostics());
  }
}
