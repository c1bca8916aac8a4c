package dev.nerode.bank;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Settings;
import dev.nerode.grading.Task;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.regular.bank.LanguageTaskReader;
import dev.nerode.kind.regular.bank.WorkedTaskReader;
import dev.nerode.kind.regular.task.TaskType;
import dev.nerode.kind.regular.task.WorkedTask;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.Parsers;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one exercise of a bank. */
final class ExerciseReader {
  private static final int DEFAULT_POINTS = 1000;

  private ExerciseReader() {}

  static ExerciseSpec read(Fields fields, ConfigSpec config, Parsers parsers) {
    String id = id(fields);
    SettingsSpec own = SettingsSpec.read(fields);
    Settings inBank = own.over(config.settings().over(Settings.DEFAULT));
    Settings settings =
        config.assigned(id).map(assigned -> assigned.settings().over(inBank)).orElse(inBank);
    int points = fields.points("points").orElse(DEFAULT_POINTS);
    Optional<TaskType> type = fields.choice("task", List.of(TaskType.values()));
    AnswerKind kind = kind(fields, type).orElse(null);
    Alphabet alphabet = alphabet(fields, type).orElse(null);
    Vocabulary vocabulary = new Vocabulary(alphabet, settings.plus(), parsers, fields.findings());
    Task task = task(fields, type, vocabulary, points).orElse(null);
    List<Mention> accepts = vocabulary.words(fields, "accepts");
    List<Mention> rejects = vocabulary.words(fields, "rejects");
    Integer maxStates = fields.number("max-states").orElse(null);
    boolean minimal =
        fields.flag("minimal").orElse(false) || type.equals(Optional.of(TaskType.MINIMISE));
    refuseWhatDoesNotApply(fields, kind, minimal);
    String title = fields.text("title").orElse(id);
    String prompt =
        fields.text("prompt").map(String::strip).orElseGet(() -> DefaultPrompt.of(kind, task));
    Task set = task instanceof WorkedTask ? SealReader.worked(fields, task) : task;
    fields.finish();
    return new ExerciseSpec(
        fields.mapping(),
        id,
        title,
        prompt,
        kind,
        alphabet,
        points,
        set,
        accepts,
        rejects,
        vocabulary.mentions(),
        maxStates,
        minimal,
        own,
        settings);
  }

  /** The exercise's id, or "" if it has none. */
  static String id(Fields fields) {
    fields.require("id", "contains-1101");
    return fields
        .parsed("id", "a name", text -> Optional.of(text).filter(name -> !name.isEmpty()))
        .orElse("");
  }

  /** A task has a usual kind of answer; an exercise with none must name its kind. */
  private static Optional<AnswerKind> kind(Fields fields, Optional<TaskType> type) {
    if (type.isPresent()) {
      List<AnswerKind> kinds = type.get().kinds();
      return Optional.of(fields.choice("answer", kinds).orElse(kinds.get(0)));
    } else if (fields.mapping().has("task", "given")) {
      return fields.choice("answer", List.of(AnswerKind.values()));
    }
    fields.require("answer", "dfa");
    return fields.choice(
        "answer",
        List.of(
            AnswerKind.DFA,
            AnswerKind.NFA,
            AnswerKind.EPSILON_NFA,
            AnswerKind.REGEX,
            AnswerKind.ANY));
  }

  private static Optional<Task> task(
      Fields fields, Optional<TaskType> type, Vocabulary vocabulary, int points) {
    if (!fields.mapping().has("task", "given")) {
      refuseWorking(fields, "An exercise with a 'language'");
      return LanguageTaskReader.read(fields, vocabulary, points);
    } else if (type.isEmpty()) {
      fields.require("task", "determinise");
      WorkedTaskReader.skip(fields);
      return Optional.empty();
    }
    for (String key : List.of("language", "mistakes")) {
      refuse(fields, key, "A task's reference is worked out from 'given'. Remove '" + key + "'.");
    }
    if (!type.get().hasWorking()) {
      refuseWorking(fields, "The task '" + English.keyword(type.get()) + "'");
    }
    return WorkedTaskReader.read(type.get(), fields, vocabulary);
  }

  private static void refuseWorking(Fields fields, String subject) {
    if (fields.mapping().has("working")) {
      List<String> tasks =
          Arrays.stream(TaskType.values())
              .filter(TaskType::hasWorking)
              .map(type -> "'" + English.keyword(type) + "'")
              .toList();
      refuse(
          fields,
          "working",
          subject
              + " has no working to grade; only the tasks "
              + English.and(tasks)
              + " have. Remove 'working'.");
    }
  }

  private static void refuseWhatDoesNotApply(
      Fields fields, @Nullable AnswerKind kind, boolean minimal) {
    if (minimal && kind != null && kind != AnswerKind.DFA) {
      refuse(fields, "minimal", "'minimal' applies only to DFAs. For an NFA, use 'max-states'.");
    }
    if (kind == AnswerKind.REGEX) {
      refuse(fields, "max-states", "An expression has no states. Remove 'max-states'.");
    } else if (kind == AnswerKind.TEXT) {
      for (String key : List.of("max-states", "accepts", "rejects")) {
        refuse(
            fields,
            key,
            "The answer to this task is text, so '" + key + "' does not apply. Remove it.");
      }
    }
  }

  private static void refuse(Fields fields, String key, String message) {
    if (fields.mapping().has(key)) {
      fields.node(key).ifPresent(value -> fields.fault("bad-value", message, value.place()));
    }
  }

  private static Optional<Alphabet> alphabet(Fields fields, Optional<TaskType> type) {
    if (type.equals(Optional.of(TaskType.TOKENISE))) {
      refuse(fields, "alphabet", "The rules say which characters there are. Remove 'alphabet'.");
      return Optional.of(Alphabet.EMPTY);
    } else if (type.isPresent() || !fields.mapping().has("task")) {
      fields.require("alphabet", "[0, 1]");
    }
    return alphabet(fields);
  }

  /** A list of symbols, or letters and digits written together. */
  private static Optional<Alphabet> alphabet(Fields fields) {
    if (!(fields.node("alphabet").orElse(null) instanceof Node.Sequence sequence)) {
      return fields.parsed(
          "alphabet",
          "a list of symbols, such as [0, 1]",
          text ->
              Optional.of(Alphabet.of(text))
                  .filter(
                      alphabet ->
                          alphabet.size() > 0
                              && alphabet.joined().equals(text)
                              && Arrays.stream(Alphabet.codePoints(text))
                                  .allMatch(Character::isLetterOrDigit)));
    }
    int faults = fields.findings().size();
    Set<String> symbols = new LinkedHashSet<>();
    for (Node item : sequence.items()) {
      fields
          .text(item, "a symbol")
          .ifPresent(
              symbol -> {
                if (Alphabet.codePoints(symbol).length != 1) {
                  fields.fault(
                      "bad-symbol",
                      "A symbol is one character, and '"
                          + Notation.shortened(symbol)
                          + "' is not. List each symbol by itself, as in [a, b, c].",
                      item.place());
                } else if (!symbols.add(symbol)) {
                  fields.fault(
                      "bad-symbol",
                      "The symbol '" + symbol + "' is listed twice. Remove one.",
                      item.place());
                }
              });
    }
    if (sequence.items().isEmpty()) {
      fields.fault(
          "bad-value", "The alphabet is empty. List its symbols, as in [0, 1].", sequence.place());
    }
    return fields.findings().size() == faults
        ? Optional.of(Alphabet.of(String.join("", symbols)))
        : Optional.empty();
  }
}
