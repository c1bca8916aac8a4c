package dev.nerode.bank;

import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Settings;
import dev.nerode.grading.Task;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Operands;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.SymbolNames;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one exercise of a bank. */
final class ExerciseReader {
  private static final int DEFAULT_POINTS = 1000;

  private ExerciseReader() {}

  static ExerciseSpec read(Fields fields, ConfigSpec config) {
    String id = id(fields);
    SettingsSpec own = SettingsSpec.read(fields);
    Settings inBank = own.over(config.settings().over(Settings.DEFAULT));
    Settings settings =
        config.assigned(id).map(assigned -> assigned.settings().over(inBank)).orElse(inBank);
    int points = fields.points("points").orElse(DEFAULT_POINTS);
    TaskChoice choice = TaskChoice.read(fields);
    Optional<TaskType> type = Optional.ofNullable(choice.type());
    AnswerKind kind = choice.kind();
    Alphabet alphabet = alphabet(fields, type).orElse(null);
    Vocabulary vocabulary =
        new Vocabulary(
            Kinds.setting(type.orElse(Kinds.tasks().get(0))),
            new Expectation(
                kind == AnswerKind.TEXT ? null : kind, alphabet, settings.conventions()),
            points,
            fields.findings());
    Task task = choice.task(fields, vocabulary).orElse(null);
    vocabulary.settle(task == null ? Map.of() : task.conventions());
    Answer model = kind == null ? null : model(fields, kind, vocabulary).orElse(null);
    List<Mention> accepts = vocabulary.words(fields, "accepts");
    List<Mention> rejects = vocabulary.words(fields, "rejects");
    Integer maxStates = fields.number("max-states").orElse(null);
    boolean minimal = fields.flag("minimal").orElse(false) || has(type, TaskType.Trait.MINIMAL);
    refuseWhatDoesNotApply(fields, kind, minimal);
    String title = fields.text("title").orElse(id);
    String prompt =
        fields
            .text("prompt")
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .orElseGet(() -> defaultPrompt(kind, task));
    fields.finish();
    return new ExerciseSpec(
        fields.mapping(),
        id,
        title,
        prompt,
        kind,
        alphabet,
        points,
        choice.type(),
        task,
        model,
        accepts,
        rejects,
        vocabulary.mentions(),
        vocabulary.echoes(),
        maxStates,
        minimal,
        own,
        settings);
  }

  /** The teacher's own model answer: as a student would type it, or in a file. */
  private static Optional<Answer> model(Fields fields, AnswerKind kind, Vocabulary vocabulary) {
    return fields
        .node("solution")
        .flatMap(
            node ->
                node instanceof Node.Mapping
                    ? Operands.oneOf(fields, "solution", node, kind.key()).map(Node.Entry::value)
                    : Optional.of(node))
        .flatMap(
            node ->
                kind == AnswerKind.TEXT
                    ? fields.text(node, "'solution'").map(Answer.Text::new)
                    : vocabulary.content(node, kind, List.of(vocabulary.kind())));
  }

  /** The exercise's id, or "" if it has none. */
  static String id(Fields fields) {
    fields.require("id", "contains-1101");
    return fields
        .parsed("id", "a name", text -> Optional.of(text).filter(name -> !name.isEmpty()))
        .orElse("");
  }

  private static String defaultPrompt(@Nullable AnswerKind kind, @Nullable Task task) {
    return kind == null || task == null
        ? ""
        : task.prompt(kind)
            .orElseGet(
                () ->
                    "Give "
                        + kind.phrase()
                        + " for the "
                        + (kind.has(AnswerKind.Trait.OUTPUT) ? "outputs" : "language")
                        + " of this exercise.");
  }

  private static boolean has(Optional<TaskType> type, TaskType.Trait trait) {
    return type.filter(it -> it.traits().contains(trait)).isPresent();
  }

  private static void refuseWhatDoesNotApply(
      Fields fields, @Nullable AnswerKind kind, boolean minimal) {
    if (kind == null) {
      return;
    } else if (minimal && !kind.has(AnswerKind.Trait.DETERMINISTIC)) {
      refuse(
          fields,
          "minimal",
          "'minimal' applies only to DFAs and other machines with no choice. For an NFA, use"
              + " 'max-states'.");
    }
    Map<String, AnswerKind.Trait> needs = new LinkedHashMap<>();
    needs.put("max-states", AnswerKind.Trait.STATES);
    needs.put("accepts", AnswerKind.Trait.LANGUAGE);
    needs.put("rejects", AnswerKind.Trait.LANGUAGE);
    needs.forEach(
        (key, trait) -> {
          if (!kind.has(trait)) {
            refuse(
                fields,
                key,
                "The answer to this task is "
                    + kind.phrase()
                    + ", so '"
                    + key
                    + "' does not apply. Remove it.");
          }
        });
  }

  static void refuse(Fields fields, String key, String message) {
    if (fields.mapping().has(key)) {
      fields.node(key).ifPresent(value -> fields.fault("bad-value", message, value.place()));
    }
  }

  private static Optional<Alphabet> alphabet(Fields fields, Optional<TaskType> type) {
    if (has(type, TaskType.Trait.NO_ALPHABET)) {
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
    Map<String, Place> symbols = new LinkedHashMap<>();
    for (Node item : sequence.items()) {
      String symbol = fields.text(item, "a symbol").orElse(null);
      if (symbol != null && symbols.putIfAbsent(symbol, item.place()) != null) {
        fields.fault(
            "bad-symbol", "The symbol '" + symbol + "' is listed twice. Remove one.", item.place());
      }
    }
    Alphabet alphabet = Alphabet.of(List.copyOf(symbols.keySet()));
    symbols.forEach(
        (symbol, place) ->
            SymbolNames.fault(symbol)
                .filter(cause -> alphabet.hasNames() || symbol.isEmpty())
                .ifPresent(
                    cause ->
                        fields.fault(
                            "bad-symbol",
                            "'"
                                + Notation.shortened(symbol)
                                + "' cannot be a symbol here: "
                                + cause
                                + ". List each symbol by itself, as in [a, b] or [coin, push].",
                            place)));
    if (sequence.items().isEmpty()) {
      fields.fault(
          "bad-value", "The alphabet is empty. List its symbols, as in [0, 1].", sequence.place());
    }
    return fields.findings().size() == faults ? Optional.of(alphabet) : Optional.empty();
  }
}
