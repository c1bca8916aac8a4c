package dev.nerode.kind;

import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.text.English;
import java.util.Optional;

/** Reads an exercise's {@code sealed}, which {@code publish --sealed} writes. */
public final class Seals {
  public static final String KEY = "sealed";

  /** The newest version of a seal's format, which includes how each kind makes its hash. */
  public static final int VERSION = 1;

  private Seals() {}

  /** The seal's fields, with its version checked; nothing if the exercise is open. */
  public static Optional<Fields> of(Fields exercise) {
    if (!exercise.mapping().has(KEY)) {
      return Optional.empty();
    }
    Fields fields = exercise.nested(exercise.node(KEY).orElseThrow(), "the seal");
    fields.require("version", String.valueOf(VERSION));
    fields.requireVersion(VERSION);
    return Optional.of(fields);
  }

  /** The seal's salt. */
  public static String salt(Fields seal) {
    seal.require("salt", "…");
    return seal.text("salt").orElse("");
  }

  /** The salted hash of the reference. */
  public static String fingerprint(Fields seal) {
    seal.require("fingerprint", "…");
    return seal.parsed(
            "fingerprint",
            "the 64 digits that 'publish' wrote",
            text -> Optional.of(text).filter(hash -> hash.matches("[0-9a-f]{64}")))
        .orElse("");
  }

  /** The hint for a wrong answer that is right on all of a seal's words. */
  public static Hint noCounterexample(int words) {
    return new Hint(
        HintLevel.COUNTEREXAMPLES,
        "The answer is right on the "
            + English.count(words, "word")
            + " that this sealed check can show, but wrong on another. Try longer words, and rare"
            + " cases.");
  }
}
