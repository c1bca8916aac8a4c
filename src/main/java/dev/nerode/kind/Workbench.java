package dev.nerode.kind;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.graph.Drawing;
import dev.nerode.step.Step;
import dev.nerode.text.Alphabet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the students' page needs of a kind. The defaults serve one that is only typed or opened from
 * a file.
 */
public interface Workbench {
  Workbench PLAIN = new Workbench() {};

  /**
   * How an answer is typed.
   *
   * @param placeholder what the empty field shows
   * @param keys what the buttons under a line insert, after the alphabet's symbols
   * @param help a sentence, with code between backticks; "" where the task's instructions say it
   *     all
   */
  record Typing(String placeholder, List<String> keys, String help) {}

  /** An algorithm's steps, and its result if that is drawn. */
  record Worked(List<Step> steps, @Nullable Drawing result) {}

  /** How an answer of one of its kinds is typed. */
  default Typing typing(AnswerKind kind, Alphabet alphabet) {
    return new Typing("", List.of(), "");
  }

  /** The file that a drawing on the canvas is checked and handed in as. */
  default Machine.Written file(Drawing drawing, Alphabet alphabet) {
    return new Machine.Written("", List.of());
  }

  /** A drawing on the canvas as text to edit. */
  default String table(Drawing drawing, Alphabet alphabet) {
    return "";
  }

  /**
   * The names, for people, of the algorithms that run on an answer that is drawn, or on one that is
   * not.
   */
  default List<String> algorithms(boolean drawn) {
    return List.of();
  }

  /**
   * Runs one of the {@link #algorithms}.
   *
   * @throws InputException if it cannot run on this answer, or {@link BudgetExceededException} if
   *     that is too large
   */
  default Worked run(String algorithm, Answer answer, Alphabet alphabet, Budget budget) {
    throw new IllegalArgumentException(algorithm);
  }
}
