package dev.nerode.kind.contextfree.language;

import dev.nerode.grading.result.Certainty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a grammar's language compares with a reference. Words are lists of symbols, shortest first.
 *
 * @param checked null exactly when they differ
 * @param extra some words that only the grammar has; {@code missing} are some that it lacks
 */
public record Verdict(
    @Nullable Certainty checked, List<List<String>> extra, List<List<String>> missing) {
  static Verdict same(Certainty checked) {
    return new Verdict(checked, List.of(), List.of());
  }

  public boolean isSame() {
    return checked != null;
  }
}
