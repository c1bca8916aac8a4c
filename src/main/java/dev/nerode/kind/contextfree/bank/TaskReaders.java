package dev.nerode.kind.contextfree.bank;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Task;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Operands;
import dev.nerode.kind.Seals;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.Grammars;
import dev.nerode.kind.contextfree.PushdownAutomata;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.task.BuildingTask;
import dev.nerode.kind.contextfree.task.Demands;
import dev.nerode.kind.contextfree.task.SealedWords;
import dev.nerode.kind.contextfree.task.TranslatingTask;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the keys of the tasks on grammars and pushdown automata. */
final class TaskReaders {
  static final String GIVEN = "given";
  static final String WORD = "word";
  static final List<String> LANGUAGE = List.of("language", "mistakes");
  static final List<String> GRAMMAR_RULES = List.of("unambiguous", "form");
  static final List<String> MACHINE_RULES = List.of(PushdownAutomata.ACCEPT_BY, "deterministic");

  private enum AcceptBy {
    FINAL_STATE,
    EMPTY_STACK,
    EITHER
  }

  private TaskReaders() {}

  /** The ways to accept that the exercise names; none if it is silent. */
  private static List<Acceptance> ways(Fields exercise) {
    return exercise
        .choice(PushdownAutomata.ACCEPT_BY, List.of(AcceptBy.values()))
        .map(
            chosen ->
                Stream.of(Acceptance.values())
                    .filter(way -> chosen == AcceptBy.EITHER || way.name().equals(chosen.name()))
                    .toList())
        .orElse(List.of());
  }

  private static Demands demands(AnswerKind asked, List<Acceptance> ways, Fields exercise) {
    return asked == PushdownAutomata.PDA
        ? new Demands(
            false,
            null,
            exercise.flag("deterministic").orElse(false),
            ways.isEmpty() ? Demands.NONE.ways() : ways)
        : new Demands(
            exercise.flag("unambiguous").orElse(false),
            exercise.choice("form", List.of(Form.values())).orElse(null),
            false,
            Demands.NONE.ways());
  }

  /** An exercise with a {@code language}. */
  static Optional<? extends Task> building(
      AnswerKind asked, Fields exercise, Vocabulary vocabulary) {
    List<Acceptance> ways = asked == PushdownAutomata.PDA ? ways(exercise) : List.of();
    Demands demands = demands(asked, ways, exercise);
    Optional<Fields> seal = Seals.of(exercise);
    if (seal.isPresent()) {
      return Optional.of(new SealedWords(asked, demands, seal.get(), vocabulary));
    }
    exercise.require("language", "{grammar: \"S -> aSb | ε\"}");
    LanguageReader languages = new LanguageReader(exercise, vocabulary, ways);
    List<MarkedMistake<Target>> mistakes = new ArrayList<>();
    for (Node item : exercise.list("mistakes")) {
      MarkedMistake.read(
              exercise.nested(item, "a known mistake"),
              vocabulary.points(),
              node -> languages.read(node).map(it -> new Target(it, Budget.forAnswer())))
          .ifPresent(mistakes::add);
    }
    return exercise
        .node("language")
        .flatMap(languages::read)
        .map(
            language ->
                new BuildingTask(
                    asked,
                    demands,
                    new Target(language, Budget.forAnswer()),
                    new BuildingTask.Account(languages.clause(), languages.machine(), mistakes)));
  }

  /** A task that turns the one kind into the other. */
  static Optional<Task> translating(AnswerKind asked, Fields exercise, Vocabulary vocabulary) {
    List<Acceptance> ways = ways(exercise);
    Demands demands = demands(asked, ways, exercise);
    return given(
            asked == Grammars.GRAMMAR ? PushdownAutomata.PDA : Grammars.GRAMMAR,
            ways,
            exercise,
            vocabulary)
        .flatMap(
            given ->
                Operands.built(
                    exercise,
                    exercise.placeOf(GIVEN),
                    () ->
                        new TranslatingTask(
                            asked, demands, given, Objects.requireNonNull(vocabulary.alphabet()))));
  }

  /** A task on a given grammar. */
  static Optional<Task> onGrammar(
      Fields exercise, Vocabulary vocabulary, Function<Grammar, Task> task) {
    return given(Grammars.GRAMMAR, List.of(), exercise, vocabulary)
        .flatMap(
            given ->
                Operands.built(
                    exercise,
                    exercise.placeOf(GIVEN),
                    () -> task.apply(given.grammar(Budget.standard()))));
  }

  /** A task on a given grammar and a {@code word}. */
  static Optional<Task> onWord(
      Fields exercise, Vocabulary vocabulary, BiFunction<Grammar, List<String>, Task> task) {
    exercise.require(WORD, "aabb");
    Alphabet alphabet = Objects.requireNonNullElse(vocabulary.alphabet(), Alphabet.EMPTY);
    Optional<String> word =
        exercise.node(WORD).flatMap(vocabulary::word).map(Mention::text).filter(alphabet::spells);
    return given(Grammars.GRAMMAR, List.of(), exercise, vocabulary)
        .filter(given -> word.isPresent())
        .flatMap(
            given ->
                Operands.built(
                    exercise,
                    exercise.placeOf(WORD),
                    () ->
                        task.apply(
                            given.grammar(Budget.standard()), alphabet.split(word.orElseThrow()))));
  }

  private static Optional<ContextFreeAnswer> given(
      AnswerKind kind, List<Acceptance> ways, Fields exercise, Vocabulary vocabulary) {
    int before = exercise.findings().size();
    exercise.require(
        GIVEN, kind == Grammars.GRAMMAR ? "{grammar: \"S -> aSb | ε\"}" : "{file: machine.jff}");
    Optional<ContextFreeAnswer> given =
        exercise
            .node(GIVEN)
            .flatMap(node -> Operands.oneOf(exercise, GIVEN, node, kind.key()))
            .flatMap(
                entry ->
                    new LanguageReader(exercise, vocabulary, ways)
                        .machine(entry.key(), entry.value(), kind));
    // What is given is shown as it was read, and may well have parts that are there to be removed.
    exercise
        .findings()
        .subList(before, exercise.findings().size())
        .removeIf(finding -> finding.code().equals(ContextFreeAnswer.USELESS_PART));
    return given;
  }
}
