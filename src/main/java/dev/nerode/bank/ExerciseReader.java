package dev.nerode.bank;

import dev.nerode.automata.Alphabet;
import dev.nerode.format.tree.Node;
import dev.nerode.format.tree.Parsers;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Settings;
import dev.nerode.grading.Task;
import dev.nerode.text.Notation;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads one exercise of a bank. */
final class ExerciseReader {
  private static final int DEFAULT_POINTS = 1000;

  private ExerciseReader() {}

  static ExerciseSpec read(Fields fields, ConfigSpec config, Parsers parsers) {
    fields.require("id", "contains-1101");
    String id =
        fields
            .parsed("id", "a name", text -> Optional.of(text).filter(name -> !name.isEmpty()))
            .orElse("");
    SettingsSpec own = SettingsSpec.read(fields);
    Settings inBank = own.over(config.settings().over(Settings.DEFAULT));
    Settings settings =
        config.assigned(id).map(assigned -> assigned.settings().over(inBank)).orElse(inBank);
    int points = fields.points("points").orElse(DEFAULT_POINTS);
    fields.require("answer", "dfa");
    fields.require("alphabet", "[0, 1]");
    AnswerKind kind =
        fields
            .choice(
                "answer",
                List.of(
                    AnswerKind.DFA,
                    AnswerKind.NFA,
                    AnswerKind.EPSILON_NFA,
                    AnswerKind.REGEX,
                    AnswerKind.ANY))
            .orElse(null);
    Alphabet alphabet = alphabet(fields).orElse(null);
    Vocabulary vocabulary = new Vocabulary(alphabet, settings.plus(), parsers, fields.findings());
    Task task = LanguageTaskReader.read(fields, vocabulary, points).orElse(null);
    List<Word> accepts = vocabulary.words(fields, "accepts");
    List<Word> rejects = vocabulary.words(fields, "rejects");
    Integer maxStates = fields.number("max-states").orElse(null);
    boolean minimal = fields.flag("minimal").orElse(false);
    if (minimal && kind != null && kind != AnswerKind.DFA) {
      fields.fault(
          "bad-value",
          "'minimal' applies only to DFAs. For an NFA, use 'max-states'.",
          fields.placeOf("minimal"));
    }
    if (maxStates != null && kind == AnswerKind.REGEX) {
      fields.fault(
          "bad-value",
          "An expression has no states. Remove 'max-states'.",
          fields.placeOf("max-states"));
    }
    String title = fields.text("title").orElse(id);
    String prompt =
        fields.text("prompt").map(String::strip).orElseGet(() -> DefaultPrompt.of(kind, task));
    fields.finish();
    return new ExerciseSpec(
        fields.mapping(),
        id,
        title,
        prompt,
        kind,
        alphabet,
        points,
        task,
        accepts,
        rejects,
        vocabulary.mentions(),
        maxStates,
        minimal,
        own,
        settings);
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
