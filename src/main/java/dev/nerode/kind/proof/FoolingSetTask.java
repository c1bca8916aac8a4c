package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Assessment;
import java.util.Optional;

/** Showing by an infinite fooling set that a language is not regular. */
final class FoolingSetTask extends ProofTask {
  FoolingSetTask(Problem problem) {
    super(problem, "with a fooling set");
  }

  @Override
  public String instructions() {
    return "Write a line `F = …` with an infinite set, using one star or one letter in its powers."
        + " Its members number i and j are x and y. Write a line `z = …` with a suffix that"
        + " separates them, and if you need it, `i < j`."
        + (problem.needsWorking()
            ? " Show the working in two more lines: `xz = …` and `yz = …`."
            : "");
  }

  @Override
  Assessment judge(ProofText text, Optional<ProofText> model, Budget budget) {
    FoolingProof proof = new FoolingProof(text);
    Closure language = new Closure(problem.language(), text.closure());
    Assessment found =
        new FoolingCheck(proof, read(model, FoolingProof::new), language, budget)
            .assess(problem.needsWorking());
    return withReading(found, language, proof.texts());
  }
}
