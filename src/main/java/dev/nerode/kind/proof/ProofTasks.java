package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Task;
import dev.nerode.kind.Operands;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.contextfree.bank.LanguageReader;
import dev.nerode.kind.contextfree.language.Language;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.bank.DescriptionReader;
import dev.nerode.kind.regular.task.subsets.WorkingRule;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the tasks on proofs from a bank. */
final class ProofTasks {
  private static final String LANGUAGE = "language";
  private static final String WORKING = "working";
  private static final String STATES = "states";

  static final List<TaskType> ALL =
      List.of(
          nonRegular("pumping", PumpingTask::new),
          nonRegular("fooling-set", FoolingSetTask::new),
          new TaskType(
              "lower-bound",
              List.of(AnswerKind.TEXT),
              List.of(LANGUAGE, WORKING, STATES),
              Set.of(),
              ProofTasks::lowerBound));

  private ProofTasks() {}

  private static TaskType nonRegular(String key, Function<ProofTask.Problem, Task> task) {
    return new TaskType(
        key,
        List.of(AnswerKind.TEXT),
        List.of(LANGUAGE, WORKING),
        Set.of(),
        (exercise, vocabulary) -> problem(exercise, vocabulary).map(task));
  }

  private static boolean needsWorking(Fields exercise) {
    return exercise.choice(WORKING, List.of(WorkingRule.values())).orElse(null)
        == WorkingRule.REQUIRED;
  }

  private static Optional<ProofTask.Problem> problem(Fields exercise, Vocabulary vocabulary) {
    exercise.require(LANGUAGE, "{set: \"{ 0^n 1^n }\"}");
    boolean needsWorking = needsWorking(exercise);
    LanguageReader reader = new LanguageReader(exercise, vocabulary);
    Optional<Language> language = exercise.node(LANGUAGE).flatMap(reader::read);
    if (language.orElse(null) instanceof Language.Recognised) {
      exercise.fault(
          "unfit-task",
          "This language is regular, so no such proof can be right. Describe another with 'set', or"
              + " set the task 'lower-bound'.",
          exercise.placeOf(LANGUAGE));
      return Optional.empty();
    } else if (language
        .filter(it -> Stream.of("x", "y", "z").anyMatch(it.alphabet()::contains))
        .isPresent()) {
      exercise.fault(
          "unfit-task",
          "A proof calls its words x, y and z, so these cannot be symbols. Use others.",
          exercise.placeOf("alphabet"));
      return Optional.empty();
    }
    return language.map(
        it ->
            new ProofTask.Problem(
                it,
                it instanceof Language.Described described
                    ? "`" + described.set().text() + "`"
                    : reader.clause().isEmpty()
                        ? ""
                        : "the language of the strings that " + reader.clause(),
                needsWorking));
  }

  private static Optional<Task> lowerBound(Fields exercise, Vocabulary vocabulary) {
    exercise.require(LANGUAGE, "{contains: 1101}");
    boolean needsSuffixes = needsWorking(exercise);
    Optional<Integer> states = exercise.number(STATES);
    Alphabet alphabet = vocabulary.alphabet();
    return exercise
        .node(LANGUAGE)
        .flatMap(new DescriptionReader(vocabulary, exercise.findings())::read)
        .flatMap(
            language ->
                alphabet == null
                    ? Optional.empty()
                    : Operands.built(
                        exercise,
                        exercise.placeOf(states.isPresent() ? STATES : LANGUAGE),
                        () -> {
                          Dfa minimal =
                              Hopcroft.minimise(language.toDfa(alphabet, Budget.standard()));
                          return new LowerBoundTask(
                              minimal,
                              states.orElse(minimal.size()),
                              language.hasEnglish() ? language.clause(alphabet) : "",
                              needsSuffixes);
                        }));
  }
}
