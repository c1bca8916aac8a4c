package dev.nerode.kind.regular.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Task;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Operands;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.lexer.Lexer;
import dev.nerode.kind.regular.task.CourseTask;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.subsets.WorkingRule;
import dev.nerode.kind.regular.task.words.GivenLanguage;
import dev.nerode.kind.sets.DescribedSet;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads what an exercise with a {@code task} gives the student. */
final class WorkedTaskReader {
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
  static Optional<Task> read(CourseTask type, Fields exercise, Vocabulary vocabulary) {
    WorkedTaskReader reader = new WorkedTaskReader(exercise, vocabulary);
    return type == CourseTask.TOKENISE ? reader.tokenising() : reader.onLanguages(type);
  }

  private Optional<Task> onLanguages(CourseTask type) {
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
    String[] forms =
        type.isOnWords()
            ? new String[] {"regex", "automaton", DescribedSet.KEY}
            : new String[] {"regex", "automaton"};
    List<Node.Entry> entries =
        nodes.stream()
            .flatMap(node -> Operands.oneOf(exercise, "given", node, forms).stream())
            .toList();
    Optional<DescribedSet> set =
        entries.stream()
            .filter(entry -> entry.key().equals(DescribedSet.KEY))
            .findFirst()
            .flatMap(entry -> DescribedSet.read(entry.value(), exercise, vocabulary));
    List<Given> operands = entries.stream().flatMap(entry -> given(entry).stream()).toList();
    List<String> words = type.takesWords() ? words() : List.of();
    int count =
        type == CourseTask.EXAMPLE_WORDS ? exercise.number("count").orElse(DEFAULT_COUNT) : 1;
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
        || (operands.size() != type.operands() && set.isEmpty())
        || !words.stream().allMatch(alphabet::spells)) {
      return Optional.empty();
    }
    return Operands.built(
        exercise,
        exercise.placeOf(type.takesWords() ? "words" : "given"),
        () ->
            set.isPresent()
                ? type.on(new GivenLanguage.Described(set.get()), words, count)
                : type.on(operands, words, count, working));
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

  private Optional<Given> given(Node.Entry entry) {
    Alphabet alphabet = vocabulary.alphabet();
    Optional<Answer> read =
        switch (entry.key()) {
          case "regex" -> InlineAnswers.expression(entry.value(), vocabulary);
          case "automaton" -> InlineAnswers.automaton(entry.value(), vocabulary);
          case DescribedSet.KEY -> Optional.empty();
          default -> vocabulary.content(entry.value());
        };
    return read.flatMap(
        answer ->
            alphabet == null || answer.symbols().without(alphabet).size() > 0
                ? Optional.empty()
                : Operands.built(
                    exercise,
                    exercise.placeOf("given"),
                    () -> new Given(RegularAnswer.of(answer), alphabet)));
  }

  private Optional<Task> tokenising() {
    exercise.require("given", "{file: c-like.rules}");
    exercise.require("input", "x = 1;");
    Optional<String> input = exercise.text("input").map(String::strip);
    Optional<Node> rules =
        exercise
            .node("given")
            .flatMap(node -> Operands.oneOf(exercise, "given", node, "rules"))
            .map(Node.Entry::value);
    Optional<String> text = rules.flatMap(node -> exercise.text(node, "'rules'"));
    Optional<Lexer> lexer = text.flatMap(typed -> compiled(typed, rules.orElseThrow().place()));
    return lexer.isEmpty() || input.isEmpty()
        ? Optional.empty()
        : Operands.built(
            exercise,
            exercise.placeOf("input"),
            () -> CourseTask.tokenising(text.orElseThrow(), lexer.get(), input.get()));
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

  private boolean hasFault() {
    return exercise.findings().stream()
        .skip(findingsBefore)
        .anyMatch(finding -> finding.severity() == Severity.ERROR);
  }
}
