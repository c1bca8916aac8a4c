package dev.nerode.batch.overrides;

import dev.nerode.bank.Spec;
import dev.nerode.syntax.tree.Node;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code overrides.yaml} as it was written, with the constraints that it must meet. */
record OverridesSpec(@DistinctSubjects List<@Valid Item> overrides) {
  /**
   * One override.
   *
   * @param points those of its exercise, in hundredths; null if there is no such exercise
   */
  @WithinPoints
  record Item(Node.Mapping source, Decision decision, @Nullable Integer points) implements Spec {
    @AssertTrue(message = "Say whom this override is for, with 'student' or 'mistake'.")
    boolean isAddressed() {
      return source.has("student", "mistake", "fingerprint");
    }

    @AssertTrue(message = "This override decides nothing. Add a 'score' or a 'comment'.")
    boolean isDeciding() {
      return source.has("score", "comment");
    }
  }
}
