package dev.nerode.kind.regular.task.words;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Giving some words in a language and as many outside it. A wrong word cancels a right one. */
public final class ExampleWordsTask extends WordTask {
  private static final Pattern SPACED_SYMBOLS =
      Pattern.compile("[:,] *[^ ,] [^ ,]( [^ ,])? *,|, *[^ ,] [^ ,]( |$)");

  /** Spaces but no comma after the verdict, or commas inside words that another sign parts. */
  private static final Pattern UNPARTED_NAMES = Pattern.compile(": *[^ ,]+ [^,]*$|[;(].*,|,.*;");

  private final int count;
  private final List<String> inside;
  private final List<String> outside;

  public ExampleWordsTask(GivenLanguage given, int count) {
    super(given, List.of());
    this.count = count;
    inside = given.first(count, true);
    outside = given.first(count, false);
    if (Math.min(inside.size(), outside.size()) < count) {
      throw Given.unfit(
          "There are fewer than "
              + English.count(count, "word")
              + (inside.size() < count ? " in" : " outside")
              + " the language. Lower 'count'.");
    }
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of("Give words in " + given.phrase() + ", and words outside it.");
  }

  @Override
  public String instructions() {
    return "Write two lines: `in:` with "
        + English.count(count, "word")
        + " in the language, and `out:` with "
        + count
        + " outside it, over "
        + given.alphabet()
        + " and with commas between them."
        + EMPTY_WORD_NOTE;
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.typed(
        List.of("in: " + listed(inside), "out: " + listed(outside)),
        working ->
            Stream.concat(inside.stream(), outside.stream())
                .forEach(word -> given.trace(word, working)));
  }

  private String listed(List<String> words) {
    return words.stream().map(this::written).collect(Collectors.joining(", "));
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed = new TypedLines(answer, instructions());
    Set<String> saidIn = new LinkedHashSet<>();
    Set<String> saidOut = new LinkedHashSet<>();
    for (WordClaims.Claim claim : new WordClaims(typed, given.alphabet(), List.of()).claims()) {
      Boolean accepted = claim.accepted();
      if (accepted == null) {
        typed.skip(claim.line(), true);
      } else {
        (accepted ? saidIn : saidOut).add(claim.word());
      }
    }
    if (saidIn.isEmpty() && saidOut.isEmpty()) {
      throw typed.nothingRead();
    }
    ItemMistakes mistakes = new ItemMistakes();
    int right = judge(saidIn, true, mistakes) + judge(saidOut, false, mistakes);
    int wrong = mistakes.count();
    if (right == 2 * count && wrong == 0) {
      return typed.correct();
    }
    if (!given.alphabet().hasNames()) {
      typed.doubt(SPACED_SYMBOLS, "The spaces may part words, or the symbols of one word.");
    } else if (count > 1) {
      typed.doubt(UNPARTED_NAMES, "It is not clear where one word ends: spaces part its symbols.");
    }
    Share share = new Share(Math.max(0, right - wrong), 2L * count);
    String explanation =
        "Of the "
            + 2 * count
            + " different words asked for, "
            + right
            + (right == 1 ? " is" : " are")
            + " there"
            + (wrong == 0
                ? ": " + right
                : ", and each wrong word cancels one: "
                    + (wrong > right ? "0" : "(" + right + " − " + wrong + ")"))
            + "/"
            + 2 * count
            + " = "
            + share.toPercent()
            + "%.";
    return Assessment.incorrect(
        new Credit("items", share, explanation),
        List.of(),
        wrong == 0 ? null : mistakes.fingerprint(),
        wrong == 0 ? List.of() : mistakes.hints(),
        typed.diagnostics());
  }

  /** Notes the words on the wrong side, and counts those on the right one, up to what is asked. */
  private int judge(Set<String> words, boolean saidIn, ItemMistakes mistakes) {
    int right = 0;
    for (String word : words) {
      if (given.accepts(word) == saidIn) {
        right++;
      } else {
        mistakes.add(
            Notation.quoted(word),
            Notation.quoted(word) + (saidIn ? " is not in the language" : " is in the language"));
      }
    }
    return Math.min(right, count);
  }
}
