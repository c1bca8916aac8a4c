package dev.nerode.kind;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.result.Certainty;
import dev.nerode.graph.Trace;
import dev.nerode.step.Step;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An answer that runs on words, which is what the commands and the steppers work on. JSON is given
 * as {@link Values}. A method that takes a budget may throw {@link BudgetExceededException}.
 */
public interface Machine extends Answer {
  /** Steps for people, and the same as fields for programs. */
  record Shown(List<Step> steps, Map<String, @Nullable Object> json) {}

  /**
   * What {@code info} tells.
   *
   * @param lines by their headings, in order
   * @param json first its {@code kind}
   */
  record Facts(Map<String, String> lines, Map<String, @Nullable Object> json) {}

  /**
   * What {@code compare} finds.
   *
   * @param checked how sure it is that they are alike; null if they differ
   * @param lines how they differ; or one that completes "Equivalent: …"
   */
  record Comparison(
      @Nullable Certainty checked,
      List<String> lines,
      Map<String, @Nullable Object> json,
      List<Diagnostic> notes) {
    /** For two languages, with the words that only one of them has. */
    public static Comparison ofWords(
        @Nullable Certainty checked,
        List<String> onlyInFirst,
        List<String> onlyInSecond,
        List<String> names,
        List<Diagnostic> notes) {
      List<String> lines =
          new ArrayList<>(checked == null ? List.of() : List.of("both accept the same words."));
      for (int side = 0; side < 2; side++) {
        List<String> words =
            (side == 0 ? onlyInFirst : onlyInSecond).stream().map(Notation::word).toList();
        if (!words.isEmpty()) {
          lines.add("Only " + names.get(side) + " accepts: " + String.join(", ", words));
        }
      }
      return new Comparison(
          checked,
          lines,
          Values.object("onlyInFirst", onlyInFirst, "onlyInSecond", onlyInSecond),
          notes);
    }

    /** Whether no difference was found. */
    public boolean equivalent() {
      return checked != null;
    }
  }

  /**
   * What {@code convert} makes.
   *
   * @param title such as "DFA of 3 states"
   * @param steps how it was found, built only on demand, as is {@code summary}
   */
  record Converted(
      Machine result, String title, Supplier<List<Step>> steps, Supplier<Shown> summary) {}

  /** A file's text, and what the format's own tool will get wrong in it. */
  record Written(String text, List<Diagnostic> warnings) {}

  /** The answer as a machine; text is refused. */
  static Machine of(Answer answer) {
    if (answer instanceof Machine machine) {
      return machine;
    }
    throw new InputException("no-language", "This is text, not an automaton or an expression.");
  }

  /** An alphabet that has its {@link #symbols}, and splits words as its file means them. */
  default Alphabet alphabet() {
    return symbols();
  }

  /** The word's way through the {@link #drawn} states; with none drawn, only how it ends. */
  Trace trace(String word, Budget budget);

  /** Where nothing is drawn, a small machine with the same behaviour, to step through. */
  default Optional<Machine> standIn(Alphabet alphabet, Budget budget) {
    return Optional.empty();
  }

  /** Warnings for a teacher whose reference it is, where it has {@link #otherMeanings}. */
  default List<Diagnostic> doubts() {
    return List.of();
  }

  /** What it is, with no exercise to hold it against; {@code format} names its file's. */
  Facts facts(String format, Budget budget);

  /**
   * Runs each word, as typed, within a budget of its own; {@code withMoves} shows each step's move.
   */
  Shown run(List<String> words, boolean withMoves);

  /**
   * Compares it with another on the words over an alphabet.
   *
   * @param names what to call the two
   * @throws InputException if the other is of a kind that cannot be compared with this
   */
  Comparison compare(Machine other, Alphabet alphabet, List<String> names, Budget budget);

  /**
   * Converts it, over {@code alphabet} and any other symbols that it has.
   *
   * @param target one of some kind's {@link Kind#targets}; null to leave it as it is
   * @throws InputException if it cannot become that
   */
  Converted convert(
      @Nullable String target, MinimisationMethod method, Alphabet alphabet, Budget budget);

  /**
   * Writes it so that the readers read it back.
   *
   * @throws InputException if the format cannot hold it
   */
  Written write(FileType type);

  /** Its key and text as a bank's {@code given}, without its file's comments and sticky notes. */
  Map<String, @Nullable Object> asGiven(Expectation expected);
}
