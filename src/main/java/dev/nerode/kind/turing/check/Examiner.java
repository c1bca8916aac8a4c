package dev.nerode.kind.turing.check;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Simulator;
import dev.nerode.text.Draws;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the words to try: all the short ones, and for each greater length some members, words
 * that are an edit or two from those, and a few at random. The choice is the same everywhere.
 */
final class Examiner {

  private static final int STEPS_FOR_SHORT_WORDS = 60_000_000;
  private static final int STEPS_FOR_LONG_WORDS = 20_000_000;
  private static final int STEPS_FOR_A_SHORT_WORD = 200_000;

  /** A word that takes the reference longer is left out, since an answer may be much slower. */
  private static final int STEPS_FOR_A_LONG_WORD = 10_000;

  private static final int MEMBERS = 16;
  private static final int NEAR_MISSES = 120;
  private static final int AT_RANDOM = 8;
  private static final String UNDECIDED = "undecided";

  private final Standard standard;
  private final Goal goal;
  private final @Nullable Members members;
  private final @Nullable Simulator simulator;
  private final Draws draws = new Draws();
  private final List<Suite.Case> cases = new ArrayList<>();
  private final Set<String> tried = new HashSet<>();
  private int upTo;

  /** The members up to {@code listed} symbols are worked out all at once. */
  Examiner(Standard standard, int listed) {
    this.standard = standard;
    goal = standard.goal;
    members = standard.language == null ? null : new Members(standard.language, listed);
    simulator = standard.reference == null ? null : new Simulator(standard.reference);
  }

  /** It ends before the first word for which the right result is out of reach. */
  List<Suite.Case> shortest(int most, int limit) {
    Budget budget = new Budget(STEPS_FOR_SHORT_WORDS);
    for (String word : Suite.allWords(goal.alphabet().size(), standard.longest, most)) {
      upTo = word.length();
      if (Budget.attempt(() -> add(word, limit, budget)).orElse(UNDECIDED).equals(UNDECIDED)) {
        upTo--;
        break;
      }
    }
    return cases;
  }

  Suite suite(List<String> examples) {
    shortest(Suite.MOST_SHORT_WORDS, STEPS_FOR_A_SHORT_WORD);
    Budget budget = new Budget(STEPS_FOR_LONG_WORDS);
    List<String> seeds = new ArrayList<>();
    cases.stream().filter(it -> isMember(it.wanted())).forEach(it -> seeds.add(it.word()));
    cases.stream().filter(it -> it.word().length() > upTo).forEach(it -> tried.add(it.word()));
    List<String> given = examples.stream().filter(word -> word.length() > upTo).toList();
    given.stream().filter(tried::add).forEach(this::addExample);
    try {

      tryNear(given, budget);
      for (int length = upTo + 1; length <= standard.longest; length++) {
        List<String> found = membersOf(length, seeds, budget);
        tryNear(found, budget);
        seeds.addAll(found);
      }
    } catch (BudgetExceededException farEnough) {
      // The shorter words are there, and only they are claimed.
    }
    return Suite.of(cases, upTo);
  }

  /** A teacher's example is never left out in silence. */
  private void addExample(String word) {
    if (Budget.attempt(() -> add(word, Trial.MOST_FOR_A_WORD, Budget.standard()))
        .orElse(UNDECIDED)
        .equals(UNDECIDED)) {
      throw new InputException(
          Diagnostic.review(
              "unfit-task",
              "The exercise is at fault: its reference runs out of steps on the example "
                  + Notation.quoted(goal.spelt(word))
                  + ". List a shorter one."));
    }
  }

  /** Where no language lists them, members are found by chance, or by growing shorter ones. */
  private List<String> membersOf(int length, List<String> seeds, Budget budget) {
    List<String> candidates =
        new ArrayList<>(members == null ? List.of() : members.some(length, MEMBERS, draws));
    int wanted = candidates.isEmpty() && !seeds.isEmpty() ? 4 * MEMBERS : 0;
    for (int i = 0; i < wanted + AT_RANDOM; i++) {
      StringBuilder word =
          new StringBuilder(
              i < wanted
                  ? seeds.get(seeds.size() - 1 - draws.below(Math.min(seeds.size(), MEMBERS)))
                  : "");
      while (word.length() < length) {
        int at = draws.below(word.length() + 1);
        word.insert(
            at,
            i < wanted && at < word.length() && draws.below(2) == 0 ? word.charAt(at) : symbol());
      }
      candidates.add(word.toString());
    }
    List<String> found = new ArrayList<>();
    for (String word : candidates) {
      // A near miss of a shorter member may have been this word already.
      boolean isKnown = tried.contains(word) && members != null && members.has(word, budget);
      if (isKnown || isMember(offer(word, budget))) {
        found.add(word);
      }
    }
    return found;
  }

  private void tryNear(List<String> words, Budget budget) {
    for (int i = 0; i < NEAR_MISSES && !words.isEmpty(); i++) {
      StringBuilder word = new StringBuilder(words.get(i % words.size()));
      int longest = Math.max(standard.longest, word.length());
      for (int edits = draws.below(3) == 0 ? 2 : 1; edits > 0 && word.length() > 0; edits--) {
        edit(word);
      }
      if (word.length() <= longest) {
        offer(word.toString(), budget);
      }
    }
  }

  private void edit(StringBuilder word) {
    int at = draws.below(word.length());
    char old = word.charAt(at);
    switch (draws.below(6)) {
      case 0 -> word.deleteCharAt(at);
      case 1 -> word.insert(at, old);
      case 2 -> word.insert(at, symbol());
      case 3 -> word.setCharAt(at, symbol());
      case 4 -> word.insert(draws.below(2) * word.length(), symbol());
      default -> {
        int other = draws.below(word.length());
        word.setCharAt(at, word.charAt(other));
        word.setCharAt(other, old);
      }
    }
  }

  private char symbol() {
    return (char) draws.below(goal.alphabet().size());
  }

  private static boolean isMember(@Nullable String wanted) {
    return wanted != null && (wanted.equals(Goal.ACCEPT) || wanted.startsWith(Goal.OUTPUT));
  }

  private String offer(String word, Budget budget) {
    return word.length() > upTo && tried.add(word)
        ? add(word, STEPS_FOR_A_LONG_WORD, budget)
        : UNDECIDED;
  }

  /** Gives the right result, and makes a case of it if the word counts. */
  private String add(String word, int limit, Budget budget) {
    boolean belongs = members == null || members.has(word, budget);
    String wanted = belongs ? Goal.ACCEPT : Goal.REJECT;
    if (belongs && simulator != null) {
      Program reference = Objects.requireNonNull(standard.reference);
      wanted =
          Objects.requireNonNullElse(
              goal.result(reference, goal.run(simulator, word, limit, budget)), UNDECIDED);
      if (wanted.equals(Goal.SEVERAL) || (members != null && wanted.equals(Goal.REJECT))) {
        throw new InputException(
            Diagnostic.review(
                "unfit-task",
                "The exercise is at fault: its reference machine has "
                    + (wanted.equals(Goal.SEVERAL) ? "several outputs" : "no output")
                    + " for "
                    + Notation.quoted(goal.spelt(word))
                    + ". Correct the machine, or leave that word out of 'language'."));
      }
    }
    if (goal.output() == null ? !wanted.equals(UNDECIDED) : isMember(wanted)) {
      cases.add(new Suite.Case(word, wanted));
    }
    return wanted;
  }
}
