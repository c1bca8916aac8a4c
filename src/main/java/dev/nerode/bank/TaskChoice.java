package dev.nerode.bank;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.SealedTask;
import dev.nerode.grading.Task;
import dev.nerode.kind.Seals;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.English;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an exercise's {@code task} and {@code answer} choose among the kinds' tasks. What could not
 * be read is null, and has been reported.
 */
record TaskChoice(@Nullable TaskType type, @Nullable AnswerKind kind) {
  private static final String WORKING = "working";

  /** A named task has a usual kind of answer; an exercise with none must name its kind. */
  static TaskChoice read(Fields fields) {
    boolean named = fields.mapping().has("task", "given");
    Optional<String> key =
        named
            ? choice(
                fields,
                "task",
                Kinds.tasks().stream().map(TaskType::key).filter(name -> !name.isEmpty()).toList(),
                name -> name)
            : Optional.of("");
    if (key.isEmpty()) {
      return new TaskChoice(
          null, choice(fields, "answer", Kinds.answerKinds(), AnswerKind::key).orElse(null));
    } else if (!named) {
      fields.require("answer", "dfa");
    }
    List<TaskType> types =
        Kinds.tasks().stream().filter(type -> type.key().equals(key.get())).toList();
    List<AnswerKind> kinds = types.stream().flatMap(type -> type.kinds().stream()).toList();
    AnswerKind kind =
        choice(fields, "answer", kinds, AnswerKind::key).orElse(named ? kinds.get(0) : null);
    return new TaskChoice(
        types.stream()
            .filter(
                type ->
                    kind == null
                        ? fields.mapping().has(type.keys().get(0))
                        : type.kinds().contains(kind))
            .findFirst()
            .orElse(types.get(0)),
        kind);
  }

  private static <T> Optional<T> choice(
      Fields fields, String key, List<T> options, Function<T, String> name) {
    return fields.parsed(
        key,
        English.or(options.stream().map(name).filter(Unseen.values()).toList()),
        text ->
            options.stream()
                .filter(
                    option ->
                        Node.Mapping.folded(name.apply(option)).equals(Node.Mapping.folded(text)))
                .findFirst());
  }

  /** The task, sealed if the exercise says so; nothing if there was a fault. */
  Optional<Task> task(Fields fields, Vocabulary vocabulary) {
    TaskType chosen = type;
    if (chosen == null) {
      fields.require("task", "determinise");
      // With the task itself misspelt, no task's key is called unknown.
      Kinds.tasks()
          .forEach(
              any ->
                  Stream.concat(any.keys().stream(), any.rules().stream()).forEach(fields::node));
      fields.node(Seals.KEY);
      return Optional.empty();
    }
    refuseKeysOfOthers(chosen, fields);
    Optional<Task> task = chosen.reader().read(fields, vocabulary).map(read -> read);
    if (task.isEmpty() || !fields.mapping().has(Seals.KEY)) {
      return task;
    } else if (!chosen.key().isEmpty()) {
      // The seal of an unnamed task stands for its reference, so its own reader has read it.
      Seals.of(fields).ifPresent(Fields::finish);
    }
    return task.map(SealedTask::new);
  }

  private void refuseKeysOfOthers(TaskType chosen, Fields fields) {
    boolean named = !chosen.key().isEmpty();
    String own = "'" + chosen.keys().get(0) + "'";
    Kinds.tasks().stream()
        .filter(other -> other.key().isEmpty())
        .flatMap(other -> other.keys().stream())
        .filter(Unseen.values())
        .filter(key -> !chosen.keys().contains(key))
        .forEach(
            key ->
                ExerciseReader.refuse(
                    fields,
                    key,
                    (named
                            ? "A task's reference is worked out from "
                            : "This kind of answer is held against ")
                        + own
                        + ". Remove '"
                        + key
                        + "'."));
    Map<String, List<String>> builders = new LinkedHashMap<>();
    for (TaskType other : Kinds.tasks()) {
      for (String key : other.key().isEmpty() ? other.rules() : List.<String>of()) {
        builders.computeIfAbsent(key, rule -> new ArrayList<>()).add(other.kinds().get(0).phrase());
      }
    }
    chosen.rules().forEach(builders::remove);
    builders.forEach(
        (key, kinds) ->
            ExerciseReader.refuse(
                fields,
                key,
                "'" + key + "' is a rule for building " + English.or(kinds) + ". Remove it."));
    if (!chosen.keys().contains(WORKING) && fields.mapping().has(WORKING)) {
      List<String> tasks =
          Kinds.tasks().stream()
              .filter(any -> any.keys().contains(WORKING))
              .map(any -> "'" + any.key() + "'")
              .toList();
      ExerciseReader.refuse(
          fields,
          WORKING,
          (named ? "The task '" + chosen.key() + "'" : "An exercise with a " + own)
              + " has no working to grade; only the tasks "
              + English.and(tasks)
              + " have. Remove 'working'.");
    }
  }
}
