package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.Task;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.SeparatingWord;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Listing words that no DFA for a language can lead to one state. The verdict is exact. */
final class LowerBoundTask implements Task {
  private static final int MOST_WORDS = 64;
  private static final int MOST_WITH_SUFFIXES = 12;

  private final Dfa minimal;
  private final int bound;
  private final String clause;
  private final boolean needsSuffixes;

  /** {@code clause} completes "the strings that …", or is "". */
  LowerBoundTask(Dfa minimal, int bound, String clause, boolean needsSuffixes) {
    int most = needsSuffixes ? MOST_WITH_SUFFIXES : MOST_WORDS;
    if (bound > minimal.size()) {
      throw Given.unfit(
          "The minimal DFA has only "
              + English.count(minimal.size(), "state")
              + ", so no more can be shown. Lower 'states'.");
    } else if (bound < 2 || bound > most) {
      throw Given.unfit(
          "A bound of "
              + English.count(bound, "state")
              + " makes no exercise. Set 'states' between 2 and "
              + most
              + ".");
    } else if (Stream.of(",", ";", ":", " ").anyMatch(minimal.alphabet()::contains)) {
      throw Given.unfit(
          "Students could not list words that hold a comma, a colon, a semicolon or a space. Use"
              + " other symbols.");
    }
    this.minimal = minimal;
    this.bound = bound;
    this.clause = clause;
    this.needsSuffixes = needsSuffixes;
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
            "Show that every DFA for the strings that "
                + clause
                + " has at least "
                + bound
                + " states, counting a dead state if it needs one.")
        .filter(it -> !clause.isEmpty());
  }

  @Override
  public String instructions() {
    return "List "
        + bound
        + " words, with commas between them, such that some suffix separates each two. Write `ε` or"
        + " `eps` for the empty word."
        + (needsSuffixes
            ? " Then give each pair a line: the two words with a comma between them, a colon, and a"
                + " suffix that separates them."
            : "");
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed = new TypedLines(answer, instructions());
    WordList list = new WordList(answer, typed, minimal.alphabet());
    Map<Integer, String> reached = new LinkedHashMap<>();
    List<String> twins = new ArrayList<>();
    for (String word : list.words()) {
      budget.spend(word.length());
      String earlier = reached.putIfAbsent(minimal.after(0, word), word);
      twins.addAll(earlier == null ? List.of() : List.of(both(earlier, word)));
    }
    ItemMistakes suffixes = suffixes(list, List.copyOf(reached.values()));
    if (twins.isEmpty() && reached.size() >= bound && (suffixes.count() == 0 || !needsSuffixes)) {
      if (suffixes.count() > 0) {
        typed.report(
            Diagnostic.note(
                "working-slip",
                "The words prove the bound, but not every suffix is right. "
                    + suffixes.hints().get(0).text()));
      }
      return typed.correct();
    }
    List<Hint> hints = hints(twins, reached);
    hints.addAll(suffixes.count() == 0 ? List.of() : suffixes.hints());
    String key =
        new TreeSet<>(reached.keySet())
            + " "
            + list.words().size()
            + (needsSuffixes ? suffixes.fingerprint() : "");
    return Assessment.incorrect(
        credit(reached.size(), list.words().size(), suffixes.count()),
        List.of(),
        ItemMistakes.fingerprint(key),
        hints,
        typed.diagnostics());
  }

  private List<Hint> hints(List<String> twins, Map<Integer, String> reached) {
    List<Hint> hints = new ArrayList<>();
    twins.stream()
        .limit(3)
        .forEach(
            pair ->
                hints.add(
                    new Hint(
                        HintLevel.COUNTEREXAMPLES,
                        "No suffix separates " + pair + ": one state can serve for both.")));
    if (reached.size() < bound) {
      String missing =
          accessWords().stream()
              .filter(word -> !reached.containsKey(minimal.after(0, word)))
              .findFirst()
              .orElseThrow();
      hints.add(
          new Hint(
              HintLevel.COUNTEREXAMPLES,
              "Your words show that "
                  + English.count(reached.size(), "state is", "states are")
                  + " needed, and the exercise asks for "
                  + bound
                  + "."));
      hints.add(
          new Hint(
              HintLevel.REPAIR,
              Notation.quoted(missing) + " can be separated from each of your words."));
    }
    return hints;
  }

  /** The pairs with a wrong suffix, and where they are asked for, those with none. */
  private ItemMistakes suffixes(WordList list, List<String> distinct) {
    ItemMistakes mistakes = new ItemMistakes();
    for (int later = 1; later < Math.min(distinct.size(), MOST_WORDS); later++) {
      for (String one : distinct.subList(0, later)) {
        String other = distinct.get(later);
        List<String> given =
            list.pairs().stream()
                .filter(
                    it -> Stream.of(one, other).allMatch(List.of(it.one(), it.other())::contains))
                .map(WordList.Pair::suffix)
                .toList();
        boolean isWrong = given.stream().anyMatch(it -> accepts(one, it) == accepts(other, it));
        if (isWrong || (given.isEmpty() && needsSuffixes)) {
          mistakes.add(
              "the suffix for ("
                  + Notation.quoted(one)
                  + ", "
                  + Notation.quoted(other)
                  + ")"
                  + (isWrong ? "" : " (missing)"),
              Notation.quoted(separator(one, other)) + " separates " + both(one, other));
        }
      }
    }
    return mistakes;
  }

  /** Each word too many costs a state, so that listing every short word earns nothing. */
  private Credit credit(int reached, int listed, int badSuffixes) {
    int surplus = Math.max(0, listed - Math.max(bound, reached));
    int shown = Math.min(bound, reached);
    Share share = new Share(Math.max(0, shown - surplus - 1), bound - 1);
    String sum =
        "The words reach "
            + shown
            + " of the "
            + bound
            + " states. The first is free"
            + (surplus == 0 ? "" : ", and each word too many cancels one")
            + ": "
            + share.part()
            + "/"
            + share.whole();
    int pairs = reached * (reached - 1) / 2;
    if (needsSuffixes && badSuffixes > 0) {
      share = share.times(new Share(2L * pairs - badSuffixes, 2L * pairs));
      sum +=
          ". Half of that is for the suffixes, of which "
              + (pairs - badSuffixes)
              + " of "
              + pairs
              + " are right, which leaves ";
    } else {
      sum += " = ";
    }
    return new Credit("items", share, sum + share.toPercent() + "%.");
  }

  private static String both(String one, String other) {
    return Notation.quoted(one) + " and " + Notation.quoted(other);
  }

  private boolean accepts(String word, String suffix) {
    return minimal.accepts(minimal.alphabet().join(word, suffix));
  }

  private String separator(String one, String other) {
    return SeparatingWord.shortest(
            minimal, minimal.after(0, one), minimal, minimal.after(0, other), Budget.standard())
        .orElseThrow();
  }

  /** The first word to each of the first states, which are numbered breadth first. */
  private List<String> accessWords() {
    List<String> words = new ArrayList<>(List.of(""));
    for (int state = 0; state < words.size(); state++) {
      for (int symbol = 0; symbol < minimal.alphabet().size(); symbol++) {
        if (minimal.next(state, symbol) == words.size() && words.size() < bound) {
          words.add(minimal.alphabet().join(words.get(state), minimal.alphabet().symbol(symbol)));
        }
      }
    }
    return words;
  }

  @Override
  public Solution solution(Exercise exercise) {
    List<String> words = accessWords();
    List<String> lines =
        new ArrayList<>(List.of(String.join(", ", words.stream().map(Notation::word).toList())));
    for (int first = 0; bound <= MOST_WITH_SUFFIXES && first < bound; first++) {
      for (String other : words.subList(first + 1, bound)) {
        lines.add(
            Notation.word(words.get(first))
                + ", "
                + Notation.word(other)
                + ": "
                + Notation.word(separator(words.get(first), other)));
      }
    }
    return Solution.typed(
        lines,
        working ->
            working.say(
                "Take the shortest word to each of "
                    + bound
                    + " states of the minimal DFA. With a suffix appended, one of any two is in the"
                    + " language and the other is not, so no DFA can lead both to one state."));
  }
}
