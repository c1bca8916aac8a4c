package dev.nerode.kind.regular.task.words;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.step.Step;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Optional;

/** Giving a suffix that puts exactly one of two words into the language. */
public final class SuffixTask extends WordTask {
  private final List<String> words;
  private final String shortest;

  public SuffixTask(GivenLanguage given, List<String> words) {
    super(given, words);
    if (words.size() != 2) {
      throw Given.unfit("This task needs two words, but 'words' lists " + words.size() + ".");
    }
    this.words = List.copyOf(words);
    shortest =
        given
            .separator(words.get(0), words.get(1))
            .orElseThrow(
                () ->
                    Given.unfit(
                        given instanceof GivenLanguage.Described
                            ? "No suffix was found that separates "
                                + both("")
                                + ". Choose words that a short one does."
                            : "No suffix separates "
                                + both("")
                                + ". Choose words that lead to states that are not equivalent."));
  }

  private String extended(int word, String suffix) {
    return given.alphabet().join(words.get(word), suffix);
  }

  private String both(String suffix) {
    return Notation.quoted(extended(0, suffix)) + " and " + Notation.quoted(extended(1, suffix));
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Give a suffix that separates "
            + both("")
            + ": with it appended, exactly one of them is in "
            + given.phrase()
            + ".");
  }

  @Override
  public String instructions() {
    return "Write one suffix, and nothing else." + EMPTY_WORD_NOTE;
  }

  @Override
  public List<Step> statement() {
    return statement("The two words", words);
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.typed(
        List.of(written(shortest)),
        working -> {
          working.say(
              "Try the suffixes, shortest first. "
                  + Notation.quoted(shortest)
                  + " is the first that works:");
          words.forEach(word -> given.trace(given.alphabet().join(word, shortest), working));
        });
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed = new TypedLines(answer, instructions());
    List<String> suffixes =
        new WordClaims(typed, given.alphabet(), List.of())
            .claims().stream().map(WordClaims.Claim::word).toList();
    if (suffixes.isEmpty()) {
      throw typed.nothingRead();
    } else if (suffixes.size() > 1) {
      throw typed.unclear("The answer holds " + suffixes.size() + " words.");
    }
    String suffix = suffixes.get(0);
    boolean accepted = given.accepts(extended(0, suffix));
    if (accepted != given.accepts(extended(1, suffix))) {
      return typed.correct();
    }
    return Assessment.incorrect(
        Credit.none("The suffix " + Notation.quoted(suffix) + " does not separate the two words."),
        List.of(),
        ItemMistakes.fingerprint(suffix),
        List.of(
            new Hint(
                HintLevel.COUNTEREXAMPLES,
                both(suffix) + " are both " + (accepted ? "accepted." : "rejected.")),
            new Hint(
                HintLevel.REPAIR,
                "The shortest suffix that separates them is " + Notation.quoted(shortest) + ".")),
        typed.diagnostics());
  }
}
