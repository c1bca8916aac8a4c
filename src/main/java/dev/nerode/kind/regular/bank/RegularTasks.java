package dev.nerode.kind.regular.bank;

import dev.nerode.kind.TaskType;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.task.CourseTask;
import dev.nerode.text.English;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The tasks on regular languages, as a bank names them. */
public final class RegularTasks {
  public static final List<TaskType> ALL =
      Stream.concat(
              Stream.of(
                  new TaskType(
                      "",
                      new Regular().answerKinds(),
                      List.of("language", "mistakes"),
                      Set.of(),
                      LanguageTaskReader::read)),
              Stream.of(CourseTask.values()).map(RegularTasks::named))
          .toList();

  private RegularTasks() {}

  private static TaskType named(CourseTask task) {
    List<String> keys =
        task.hasWorking()
            ? List.of("given", "working")
            : task.takesWords()
                ? List.of("given", "words")
                : task == CourseTask.EXAMPLE_WORDS
                    ? List.of("given", "count")
                    : task == CourseTask.TOKENISE ? List.of("given", "input") : List.of("given");
    Set<TaskType.Trait> traits =
        task == CourseTask.MINIMISE
            ? Set.of(TaskType.Trait.MINIMAL)
            : task == CourseTask.TOKENISE ? Set.of(TaskType.Trait.NO_ALPHABET) : Set.of();
    return new TaskType(
        English.keyword(task),
        task.kinds(),
        keys,
        traits,
        (exercise, vocabulary) -> WorkedTaskReader.read(task, exercise, vocabulary));
  }
}
