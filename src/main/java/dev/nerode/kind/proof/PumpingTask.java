package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Assessment;
import java.util.Optional;

/** Showing by the pumping lemma that a language is not regular. */
final class PumpingTask extends ProofTask {
  PumpingTask(Problem problem) {
    super(problem, "with the pumping lemma");
  }

  @Override
  public String instructions() {
    return "Write a line `s = …` with your word for the pumping length p, using powers such as `^p`"
        + " and `^(p+1)`, and a line `i = …` with how often to take y. That may depend on p,"
        + " |x|, |y| and |z|."
        + (problem.needsWorking()
            ? " Show the working in two more lines: `y = …`, with a new letter as its power, and"
                + " `xy^iz = …`."
            : "");
  }

  @Override
  Assessment judge(ProofText text, Optional<ProofText> model, Budget budget) {
    PumpingProof proof = new PumpingProof(text);
    Closure language = new Closure(problem.language(), text.closure());
    Assessment found =
        new PumpingCheck(proof, read(model, PumpingProof::new), language, budget)
            .assess(problem.needsWorking());
    return withReading(found, language, proof.texts());
  }
}
