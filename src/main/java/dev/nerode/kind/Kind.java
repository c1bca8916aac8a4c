package dev.nerode.kind;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Convention;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import java.util.List;
import java.util.Optional;

/** A kind of machine: what may be asked for, how it is read, and which tasks there are on it. */
public interface Kind {
  /** Its values for a bank's {@code answer}. */
  List<AnswerKind> answerKinds();

  /** The tasks that an exercise can set. */
  List<TaskType> tasks();

  /** The formats to try on a file, in order. */
  List<AnswerFormat> formats(Source source);

  /** The fault of a file that none of them recognises. */
  InputException unknownFormat();

  /** Whether a file with no exercise is evidently of this kind. What it reports is dropped. */
  boolean claims(Source source);

  /** For a kind that includes weaker ones: the machine as one of its own, if it is or can be. */
  default Optional<Machine> adopt(Machine machine) {
    return Optional.empty();
  }

  /** Its values for {@code convert --to}. */
  List<String> targets();

  /** Its keys under a course's {@code rules}. */
  List<Convention<?>> conventions();

  /** What the students' page needs of it. */
  default Workbench workbench() {
    return Workbench.PLAIN;
  }
}
