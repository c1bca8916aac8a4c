package dev.nerode.kind.regular.bank;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Task;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.regular.lexer.Lexer;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.TaskType;
import dev.nerode.kind.regular.task.subsets.WorkingRule;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads what an exercise with a {@code task} gives the student. */
public final class WorkedTaskReader {
  private static final int DEFAULT_COUNT = 3;
  private static final int MAX_WORDS = 100;

  private final Fields exercise;
  private final Vocabulary vocabulary;
  private final int findingsBefore;

  private WorkedTaskReader(Fields exercise, Vocabulary vocabulary) {
    this.exercise = exercise;
    this.vocabulary = vocabulary;
    findingsBefore = exercise.findings().size();
  }

  /** The task, unless there was a fault. */
  public static Optional<Task> read(TaskType type, Fields exercise, Vocabulary vocabulary) {
    WorkedTaskReader reader = new WorkedTaskReader(exercise, vocabulary);
    return type == TaskType.TOKENISE ? reader.tokenising() : reader.onLanguages(type);
  }

  /** Keeps the keys of every task from being called unknown, where the task itself is misspelt. */
  public static void skip(Fields exercise) {
    List.of("given", "words", "count", "input", "working", "language", "sealed")
        .forEach(exercise::node);
  }

  private Optional<Task> onLanguages(TaskType type) {
    exercise.require(
        "given", type.operands() == 1 ? "{file: given.jff}" : "[{file: a.jff}, {regex: a*}]");
    List<Node> nodes = exercise.list("given");
    if (exercise.node("given").isPresent() && nodes.size() != type.operands()) {
      exercise.fault(
          "bad-value",
          "The task '"
              + English.keyword(type)
              + "' is given "
              + (type.operands() == 1
                  ? "one automaton or expression"
                  : "a list of two automata or expressions")
              + ", but here there "
              + (nodes.size() == 1 ? "is " : "are ")
              + English.number(nodes.size())
              + ".",
          exercise.placeOf("given"));
    }
    List<Given> operands = nodes.stream().flatMap(node -> given(node).stream()).toList();
    List<String> words = type.takesWords() ? words() : List.of();
    int count = type == TaskType.EXAMPLE_WORDS ? exercise.number("count").orElse(DEFAULT_COUNT) : 1;
    if (count < 1 || count > MAX_WORDS) {
      exercise.fault(
          "bad-value",
          "'count' must be between 1 and " + MAX_WORDS + ".",
          exercise.placeOf("count"));
    }
    WorkingRule working =
        type.hasWorking()
            ? exercise.choice("working", List.of(WorkingRule.values())).orElse(WorkingRule.OPTIONAL)
            : WorkingRule.OPTIONAL;
    Alphabet alphabet = vocabulary.alphabet();
    // A word with a foreign symbol is reported with the other mentions.
    if (hasFault()
        || alphabet == null
        || operands.size() != type.operands()
        || !words.stream().allMatch(alphabet::spells)) {
      return Optional.empty();
    }
    return built(
        exercise.placeOf(type.takesWords() ? "words" : "given"),
        () -> type.on(operands, words, count, working));
  }

  private List<String> words() {
    exercise.require("words", "[01, 10]");
    List<String> words = vocabulary.words(exercise, "words").stream().map(Mention::text).toList();
    if (words.size() > MAX_WORDS) {
      exercise.fault(
          "bad-value",
          "'words' lists more than " + MAX_WORDS + " words. List fewer.",
          exercise.placeOf("words"));
    }
    return words;
  }

  private Optional<Given> given(Node node) {
    Alphabet alphabet = vocabulary.alphabet();
    return oneOf(node, "regex", "automaton")
        .flatMap(
            entry ->
                switch (entry.key()) {
                  case "regex" -> vocabulary.expression(entry.value());
                  case "automaton" -> vocabulary.automaton(entry.value());
                  default -> vocabulary.content(entry.value());
                })
        .flatMap(
            answer ->
                alphabet == null || !alphabet.spells(answer.symbols().joined())
                    ? Optional.empty()
                    : built(node.place(), () -> new Given(answer, alphabet)));
  }

  private Optional<Task> tokenising() {
    exercise.require("given", "{file: c-like.rules}");
    exercise.require("input", "x = 1;");
    Optional<String> input = exercise.text("input").map(String::strip);
    Optional<Node> rules =
        exercise.node("given").flatMap(node -> oneOf(node, "rules")).map(Node.Entry::value);
    Optional<String> text = rules.flatMap(node -> exercise.text(node, "'rules'"));
    Optional<Lexer> lexer = text.flatMap(typed -> compiled(typed, rules.orElseThrow().place()));
    return lexer.isEmpty() || input.isEmpty()
        ? Optional.empty()
        : built(
            exercise.placeOf("input"),
            () -> TaskType.tokenising(text.orElseThrow(), lexer.get(), input.get()));
  }

  private Optional<Lexer> compiled(String rules, Place place) {
    List<Diagnostic> own = new ArrayList<>();
    Optional<Lexer> lexer = Fields.attempt(own, () -> Lexer.compile(rules));
    lexer.ifPresent(compiled -> own.addAll(compiled.warnings()));
    for (Diagnostic finding : own) {
      // Rules in the bank itself are a block, whose first line follows that of its key.
      Place inRules = finding.place();
      int line = place.line() + (rules.contains("\n") || place.line() == 0 ? inRules.line() : 0);
      exercise
          .findings()
          .add(finding.at(new Place(place.file(), line, inRules.column(), inRules.source())));
    }
    return lexer;
  }

  /**
   * The one entry of a {@code given}: under one of the keys, or the {@code content} of its file.
   */
  private Optional<Node.Entry> oneOf(Node node, String... keys) {
    int before = exercise.findings().size();
    Fields fields = exercise.nested(node, "'given'");
    List<Node.Entry> entries =
        Stream.concat(Arrays.stream(keys), Stream.of("content"))
            .flatMap(
                key ->
                    fields
                        .node(key)
                        .map(value -> new Node.Entry(key, value, value.place()))
                        .stream())
            .toList();
    // Loading turns a file into its content, so one is left only if reading it failed.
    boolean unread = fields.node("file").isPresent();
    fields.finish();
    if (entries.size() != 1 && !unread && exercise.findings().size() == before) {
      fields.fault(
          "bad-value",
          "'given' needs exactly one of "
              + English.or(
                  Stream.concat(Arrays.stream(keys), Stream.of("file"))
                      .map(key -> "'" + key + "'")
                      .toList())
              + ".",
          node.place());
    }
    return entries.size() == 1 ? Optional.of(entries.get(0)) : Optional.empty();
  }

  private boolean hasFault() {
    return exercise.findings().stream()
        .skip(findingsBefore)
        .anyMatch(finding -> finding.severity() == Severity.ERROR);
  }

  private <T> Optional<T> built(Place place, Supplier<T> builder) {
    try {
      return Optional.of(builder.get());
    } catch (InputException e) {
      e.diagnostics().forEach(fault -> exercise.fault(fault.code(), fault.message(), place));
    } catch (BudgetExceededException e) {
      exercise.fault(
          "limit",
          "This is too large to work out. " + e.getMessage() + " Give something smaller.",
          place);
    }
    return Optional.empty();
  }
}
