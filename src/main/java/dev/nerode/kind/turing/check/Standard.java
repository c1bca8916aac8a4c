package dev.nerode.kind.turing.check;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Fallback;
import dev.nerode.kind.contextfree.language.Language;
import dev.nerode.kind.contextfree.words.WordsByLength;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What right answers do: accept a language, or do as a reference machine does. With both, the
 * language is the inputs that count. One serves every answer, on any thread.
 */
public final class Standard {
  private static final int GLANCE_WORDS = 400;
  private static final int GLANCE_STEPS = 5_000;

  final Goal goal;
  final @Nullable Language language;
  final @Nullable Program reference;
  final int longest;

  /** Worked out on demand, since most commands load a whole bank and grade little of it. */
  private volatile @Nullable Suite suite;

  private volatile @Nullable String glance;

  /** No word that is tried is longer than {@code longest}, but for an exercise's own examples. */
  public Standard(
      Goal goal, @Nullable Language language, @Nullable Program reference, int longest) {
    this.goal = goal;
    this.language = language;
    this.reference = reference;
    this.longest = longest;
  }

  /** How long the longest words are by default, which is past a language's largest constant. */
  public static int usualLongest(Alphabet alphabet, int constant) {
    return Math.max(
        alphabet.size() == 1 ? 64 : 32, 2 * Math.min(constant, WordsByLength.LONGEST / 2));
  }

  public int longest() {
    return longest;
  }

  public Goal goal() {
    return goal;
  }

  public Optional<Program> reference() {
    return Optional.ofNullable(reference);
  }

  /** Whether a word is in the language, if there is one and that can be told. */
  public Optional<Boolean> has(String word) {
    return Optional.ofNullable(language)
        .flatMap(
            it -> Budget.attempt(() -> it.accepts(goal.alphabet().split(word), Budget.standard())));
  }

  /**
   * The words to try, with the exercise's own examples, which must be the same on every call.
   *
   * @throws InputException if the reference machine has no output where it must have one
   */
  public Suite suite(List<String> examples) {
    Suite known = suite;
    if (known == null) {
      known = new Examiner(this, longest).suite(examples.stream().map(goal::coded).toList());
      suite = known;
    }
    return known;
  }

  /** So many of the shortest words at most, which is quick; may throw as {@link #suite} does. */
  public List<Suite.Case> shortest(int most) {
    return new Examiner(this, -1).shortest(most, GLANCE_STEPS);
  }

  /** Names what is wanted on a few hundred words, which is enough to tell exercises apart. */
  public String glance() {
    String known = glance;
    if (known == null) {
      known = named(Fallback.of(() -> shortest(GLANCE_WORDS), fault -> List.<Suite.Case>of()));
      glance = known;
    }
    return known;
  }

  /** The same for a machine. */
  public String glance(Program program) {
    return named(new Standard(goal, null, program, longest).shortest(GLANCE_WORDS));
  }

  private static String named(List<Suite.Case> cases) {
    return Suite.hash("", cases.stream().map(it -> it.word() + it.wanted()).toList());
  }
}
