package dev.nerode.bank;

import dev.nerode.grading.SealedTask;
import dev.nerode.grading.Task;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.regular.verdict.Seal;
import dev.nerode.syntax.tree.Fields;
import java.util.Optional;

/** Reads an exercise's {@code sealed}, which {@code publish --sealed} writes. */
public final class SealReader {
  public static final String KEY = "sealed";

  private SealReader() {}

  /** The task of an exercise that has a seal in place of its {@code language}. */
  public static Task language(Fields exercise, Vocabulary vocabulary) {
    Fields fields = fields(exercise);
    fields.require("salt", "…");
    fields.require("fingerprint", "…");
    Seal seal =
        new Seal(
            fields.text("salt").orElse(""),
            fields
                .parsed(
                    "fingerprint",
                    "the 64 digits that 'publish' wrote",
                    text -> Optional.of(text).filter(hash -> hash.matches("[0-9a-f]{64}")))
                .orElse(""),
            vocabulary.words(fields, "accepts").stream().map(Mention::text).toList(),
            vocabulary.words(fields, "rejects").stream().map(Mention::text).toList());
    fields.finish();
    return SealedTask.of(seal);
  }

  /** A task that is worked out from what it gives, sealed if the exercise says so. */
  static Task worked(Fields exercise, Task task) {
    if (!exercise.mapping().has(KEY)) {
      return task;
    }
    fields(exercise).finish();
    return SealedTask.of(task);
  }

  private static Fields fields(Fields exercise) {
    Fields fields = exercise.nested(exercise.node(KEY).orElseThrow(), "the seal");
    fields.require("version", String.valueOf(Seal.VERSION));
    fields.requireVersion(Seal.VERSION);
    return fields;
  }
}
