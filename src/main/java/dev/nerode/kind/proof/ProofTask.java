package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.Task;
import dev.nerode.grading.result.Certainty;
import dev.nerode.kind.contextfree.language.Language;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A task to show that a language is not regular. A proof that passes is tested, never proved. */
abstract class ProofTask implements Task {
  /** Beyond this the cases that would have to be tried are too many. */
  private static final int LARGEST_CONSTANT = 400;

  private static final String PASSES = "The choices pass every case that was tried.";

  /**
   * What an exercise asks.
   *
   * @param name the language as the subject of a sentence; "" if it cannot be put into English
   */
  record Problem(Language language, String name, boolean needsWorking) {}

  final Problem problem;
  private final String method;

  /** {@code method} completes "Show … that". */
  ProofTask(Problem problem, String method) {
    this.problem = problem;
    this.method = method;
  }

  /** Reads the proof and checks it. {@code model} is the teacher's, if there is one. */
  abstract Assessment judge(ProofText text, Optional<ProofText> model, Budget budget);

  @Override
  public final Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    ProofText text = textOf(answer);
    Assessment found;
    try {
      found = judge(text, Optional.ofNullable(exercise.model()).map(this::textOf), budget);
    } catch (InputException refused) {
      throw text.unread().isEmpty() ? refused : new InputException(text.unread());
    }
    List<Diagnostic> unread = text.unread();
    if (!found.isCorrect()
        && !unread.stream().allMatch(line -> line.code().equals(ProofText.PROSE))) {
      // The fault that was found may lie in what was not read.
      throw new InputException(unread);
    } else if (found.isCorrect()
        && Proofs.BOUNDED.in(exercise.settings().conventions()) == Proofs.Bounded.REVIEW) {
      return found
          .with(
              List.of(
                  Diagnostic.review(
                      Certainty.FOR_A_PERSON,
                      PASSES + " In this course a person confirms that they hold for the rest.")))
          .with(unread);
    }
    return found
        .with(
            found.isCorrect() && !unread.isEmpty()
                ? List.of(Diagnostic.note("choices-pass", PASSES))
                : List.of())
        .with(unread);
  }

  private ProofText textOf(Answer answer) {
    return new ProofText(answer, problem.language().alphabet(), instructions());
  }

  /** What a reader makes of the teacher's proof, unless that has a fault. */
  static <T> Optional<T> read(Optional<ProofText> model, Function<ProofText, T> reader) {
    return model.flatMap(text -> Fields.attempt(new ArrayList<>(), () -> reader.apply(text)));
  }

  /** Refuses a constant that the cases tried could not get past. */
  static void requireInReach(int constant) {
    if (constant > LARGEST_CONSTANT) {
      throw InputException.limit(
          "A number above "
              + LARGEST_CONSTANT
              + " in the proof or the language cannot be checked, since the cases would have to go"
              + " far past it. Use smaller numbers.");
    }
  }

  /** The call for a person where too few cases could be tried. */
  static InputException outOfReach(@Nullable String cause, String cases) {
    return InputException.limit(
        cause + " So the proof could not be checked " + cases + ". Try smaller words.");
  }

  /** The findings, and for a wrong proof a note on how its steps and choices were read. */
  static Assessment withReading(Assessment found, Closure language, List<String> choices) {
    List<String> read =
        Stream.concat(language.texts().stream(), choices.stream()).map(Notation::quoted).toList();
    return found.isCorrect()
        ? found
        : found.with(List.of(Diagnostic.note("read-as", "Read as " + English.and(read) + ".")));
  }

  @Override
  public final Optional<String> prompt(AnswerKind kind) {
    return Optional.of("Show " + method + " that " + problem.name() + " is not regular.")
        .filter(it -> !problem.name().isEmpty());
  }

  @Override
  public final Solution solution(Exercise exercise) {
    throw Solution.none(
        exercise,
        "Give a proof as its 'solution': some languages that are not regular have none of this"
            + " kind.");
  }
}
