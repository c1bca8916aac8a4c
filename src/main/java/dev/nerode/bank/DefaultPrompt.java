package dev.nerode.bank;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Task;
import dev.nerode.grading.credit.LanguageTask;
import dev.nerode.grading.task.WorkedTask;
import dev.nerode.language.Description;
import org.jspecify.annotations.Nullable;

/** The prompt of an exercise that has none. */
final class DefaultPrompt {
  private DefaultPrompt() {}

  static String of(@Nullable AnswerKind kind, @Nullable Task task) {
    if (task instanceof WorkedTask worked && kind != null) {
      return worked.prompt(kind);
    }
    String request = "Give " + (kind == null ? AnswerKind.ANY : kind).phrase();
    return task instanceof LanguageTask language && !givesAway(language.description())
        ? request + " for exactly the strings that " + language.description().clause() + "."
        : request + " for the language of this exercise.";
  }

  /** A reference expression or automaton is a solution, so it is never put into a prompt. */
  private static boolean givesAway(Description description) {
    if (description instanceof Description.AllOf all) {
      return all.parts().stream().anyMatch(DefaultPrompt::givesAway);
    } else if (description instanceof Description.AnyOf any) {
      return any.parts().stream().anyMatch(DefaultPrompt::givesAway);
    } else if (description instanceof Description.Not not) {
      return givesAway(not.part());
    }
    return description instanceof Description.Expression
        || description instanceof Description.Automaton;
  }
}
