package dev.nerode.kind.regular.task.words;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.step.Step;
import dev.nerode.text.Notation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Saying which of some words are accepted. */
public final class WhichWordsTask extends WordTask {
  private final List<String> words;

  /** The mistakes of the better of saying yes to all and no to all. */
  private final int effortless;

  public WhichWordsTask(GivenLanguage given, List<String> words) {
    super(given, words);
    this.words = List.copyOf(words);
    int accepted = (int) words.stream().filter(given::accepts).count();
    effortless = Math.min(accepted, words.size() - accepted);
    if (effortless == 0) {
      throw Given.unfit("The words are all accepted, or all rejected. List at least one of each.");
    }
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of("Say which of the words are in " + given.phrase() + ".");
  }

  @Override
  public String instructions() {
    return "Write one line for each word: the word, a colon, and `"
        + verdict(true)
        + "` or `"
        + verdict(false)
        + "`."
        + EMPTY_WORD_NOTE;
  }

  /** A word that is asked about cannot also be a verdict. */
  private String verdict(boolean accepted) {
    if (words.contains("yes") || words.contains("no")) {
      return accepted ? "accepted" : "rejected";
    }
    return accepted ? "yes" : "no";
  }

  @Override
  public List<Step> statement() {
    return statement("The words", words);
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.typed(
        words.stream().map(word -> written(word) + ": " + verdict(given.accepts(word))).toList(),
        working -> words.forEach(word -> given.trace(word, working)));
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed = new TypedLines(answer, instructions());
    Map<String, Boolean> verdicts = verdicts(typed);
    ItemMistakes mistakes = new ItemMistakes();
    for (String word : words) {
      Boolean right = given.accepts(word);
      if (!right.equals(verdicts.get(word))) {
        // Where there are two choices, to name the word would be to give the answer.
        String place =
            !verdicts.containsKey(word)
                ? Notation.quoted(word) + " (missing)"
                : right ? "the words that you rejected" : "the words that you accepted";
        mistakes.add(place, Notation.quoted(word) + (right ? " is accepted" : " is rejected"));
      }
    }
    return mistakes.assessment(effortless, "giving every word the same verdict", typed);
  }

  private Map<String, Boolean> verdicts(TypedLines typed) {
    WordClaims read = new WordClaims(typed, given.alphabet(), words);
    Map<String, Boolean> verdicts = new HashMap<>();
    if (read.claims().isEmpty() && read.bareVerdicts().size() == words.size()) {
      IntStream.range(0, words.size())
          .forEach(i -> verdicts.put(words.get(i), read.bareVerdicts().get(i)));
      typed.report(
          Diagnostic.warning(
              "verdicts-in-order",
              "The verdicts name no words, so they were read in the order of the exercise's"
                  + " words."));
      return verdicts;
    }
    boolean plainList = read.isPlainList();
    for (WordClaims.Claim claim : read.claims()) {
      Boolean accepted = plainList ? Boolean.TRUE : claim.accepted();
      if (accepted == null || !words.contains(claim.word())) {
        typed.skip(claim.line(), true);
      } else if (Objects.equals(verdicts.put(claim.word(), accepted), !accepted)) {
        throw typed.unclear(
            Notation.quoted(claim.word()) + " is said to be both accepted and rejected.");
      }
    }
    if (verdicts.isEmpty()) {
      throw read.bareVerdicts().size() > 1
          ? typed.unclear("The verdicts do not match the words in number.")
          : typed.nothingRead();
    }
    boolean listsAccepted = verdicts.containsValue(true);
    if (verdicts.size() < words.size() && listsAccepted != verdicts.containsValue(false)) {
      typed.report(
          Diagnostic.warning(
              "one-sided-list",
              "The answer was read as a list of the "
                  + (listsAccepted ? "accepted" : "rejected")
                  + " words, and the others as "
                  + (listsAccepted ? "rejected." : "accepted.")));
      words.forEach(word -> verdicts.putIfAbsent(word, !listsAccepted));
    }
    return verdicts;
  }
}
