package dev.nerode.kind.contextfree.bank;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Task;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.contextfree.Conversion;
import dev.nerode.kind.contextfree.Grammars;
import dev.nerode.kind.contextfree.PushdownAutomata;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.task.AmbiguousWordTask;
import dev.nerode.kind.contextfree.task.CykTask;
import dev.nerode.kind.contextfree.task.DerivationTask;
import dev.nerode.kind.contextfree.task.FirstFollowTask;
import dev.nerode.kind.contextfree.task.RewritingTask;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The tasks whose answer is a grammar, or is about one, as a bank names them. */
public final class GrammarTasks {
  public static final List<TaskType> ALL =
      List.of(
          new TaskType(
              "",
              List.of(Grammars.GRAMMAR),
              TaskReaders.LANGUAGE,
              TaskReaders.GRAMMAR_RULES,
              Set.of(),
              (exercise, vocabulary) ->
                  TaskReaders.building(Grammars.GRAMMAR, exercise, vocabulary)),
          onGrammar(
              "remove-useless",
              Grammars.GRAMMAR,
              given -> new RewritingTask(given, Conversion.NO_USELESS)),
          onGrammar(
              "remove-epsilon-rules",
              Grammars.GRAMMAR,
              given -> new RewritingTask(given, Conversion.NO_EPSILON_RULES)),
          onGrammar(
              "remove-unit-rules",
              Grammars.GRAMMAR,
              given -> new RewritingTask(given, Conversion.NO_UNIT_RULES)),
          onGrammar(
              "to-chomsky",
              Grammars.GRAMMAR,
              given -> new RewritingTask(given, Conversion.CHOMSKY)),
          new TaskType(
              "to-grammar",
              List.of(Grammars.GRAMMAR),
              List.of(TaskReaders.GIVEN),
              List.of(PushdownAutomata.ACCEPT_BY, "unambiguous", "form"),
              Set.of(),
              (exercise, vocabulary) ->
                  TaskReaders.translating(Grammars.GRAMMAR, exercise, vocabulary)),
          onWord("cyk", CykTask::new),
          onWord("derivation", (given, word) -> new DerivationTask(given, word, false)),
          onWord("parse-tree", (given, word) -> new DerivationTask(given, word, true)),
          onGrammar("ambiguous-word", AnswerKind.TEXT, AmbiguousWordTask::new),
          onGrammar("first-follow", AnswerKind.TEXT, FirstFollowTask::new));

  private GrammarTasks() {}

  private static TaskType onGrammar(String key, AnswerKind answer, Function<Grammar, Task> task) {
    return new TaskType(
        key,
        List.of(answer),
        List.of(TaskReaders.GIVEN),
        Set.of(),
        (exercise, vocabulary) -> TaskReaders.onGrammar(exercise, vocabulary, task));
  }

  private static TaskType onWord(String key, BiFunction<Grammar, List<String>, Task> task) {
    return new TaskType(
        key,
        List.of(AnswerKind.TEXT),
        List.of(TaskReaders.GIVEN, TaskReaders.WORD),
        Set.of(),
        (exercise, vocabulary) -> TaskReaders.onWord(exercise, vocabulary, task));
  }
}
