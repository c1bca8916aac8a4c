package dev.nerode.bank;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Task;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.kind.regular.task.WorkedTask;
import org.jspecify.annotations.Nullable;

/** The prompt of an exercise that has none. */
final class DefaultPrompt {
  private DefaultPrompt() {}

  static String of(@Nullable AnswerKind kind, @Nullable Task task) {
    if (task instanceof WorkedTask worked && kind != null) {
      return worked.prompt(kind);
    }
    String request = "Give " + (kind == null ? AnswerKind.ANY : kind).phrase();
    return task instanceof LanguageTask language && !language.description().holdsSolution()
        ? request + " for exactly the strings that " + language.description().clause() + "."
        : request + " for the language of this exercise.";
  }
}
