package dev.nerode.kind.proof;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Convention;
import dev.nerode.kind.Kind;
import dev.nerode.kind.TaskType;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import java.util.List;

/** The tasks whose answer is a proof. They have no machine, so each reads its own text. */
public final class Proofs implements Kind {
  /** What becomes of a proof that passes a check up to a bound. */
  public enum Bounded {
    ACCEPT,
    REVIEW
  }

  static final Convention<Bounded> BOUNDED =
      new Convention<>("bounded-proofs", List.of(Bounded.values()));

  @Override
  public List<AnswerKind> answerKinds() {
    return List.of();
  }

  @Override
  public List<TaskType> tasks() {
    return ProofTasks.ALL;
  }

  @Override
  public List<AnswerFormat> formats(Source source) {
    return List.of();
  }

  @Override
  public InputException unknownFormat() {
    return new InputException("unknown-format", "A proof is handed in as text.");
  }

  @Override
  public boolean claims(Source source) {
    return false;
  }

  @Override
  public List<String> targets() {
    return List.of();
  }

  @Override
  public List<Convention<?>> conventions() {
    return List.of(BOUNDED);
  }
}
