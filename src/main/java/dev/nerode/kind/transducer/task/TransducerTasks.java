package dev.nerode.kind.transducer.task;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Task;
import dev.nerode.kind.Operands;
import dev.nerode.kind.Seals;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.transducer.TransducerAnswer;
import dev.nerode.kind.transducer.Transducers;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.kind.transducer.read.TransducerFormats;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The tasks on transducers as a bank names them, and their readers. */
public final class TransducerTasks {
  private static final String COMPUTES = "computes";
  private static final String GIVEN = "given";
  private static final int NAMED = 4;

  public static final List<TaskType> ALL =
      List.of(
          new TaskType(
              "",
              List.of(Transducers.MEALY, Transducers.MOORE),
              List.of(COMPUTES),
              Set.of(),
              TransducerTasks::computing),
          converting("minimise", true, Transducers.MEALY, Transducers.MOORE),
          converting("to-moore", false, Transducers.MOORE),
          converting("to-mealy", false, Transducers.MEALY));

  private TransducerTasks() {}

  private static TaskType converting(String key, boolean minimal, AnswerKind... kinds) {
    return new TaskType(
        key,
        List.of(kinds),
        List.of(GIVEN),
        minimal ? Set.of(TaskType.Trait.MINIMAL) : Set.of(),
        (exercise, vocabulary) ->
            on(
                GIVEN,
                exercise,
                vocabulary,
                given ->
                    new ConvertingTask(
                        given,
                        Transducers.styleOf(vocabulary.expected().kind()),
                        minimal,
                        minimal && countsFirst(vocabulary))));
  }

  private static Optional<Task> computing(Fields exercise, Vocabulary vocabulary) {
    Optional<Fields> seal = Seals.of(exercise);
    if (seal.isPresent()) {
      return Optional.of(SealedOutputs.read(seal.get(), vocabulary));
    }
    return on(
        COMPUTES,
        exercise,
        vocabulary,
        reference -> {
          if (countsFirst(vocabulary) && reference.style() == Style.MEALY) {
            throw new InputException(
                "unfit-task",
                "A Mealy machine does not say what a Moore machine's first output should be. Give a"
                    + " Moore machine, or set rules.moore-first-output to omitted.");
          }
          return new OutputsTask(
              reference,
              Transducers.styleOf(vocabulary.expected().kind()),
              countsFirst(vocabulary));
        });
  }

  private static boolean countsFirst(Vocabulary vocabulary) {
    Expectation expected = vocabulary.expected();
    return expected.kind() == Transducers.MOORE
        && Transducers.FIRST_OUTPUT.in(expected.conventions()) == Transducers.FirstOutput.INCLUDED;
  }

  /**
   * The task on the machine under a key, unless there is a fault. A foreign symbol is reported
   * later.
   */
  private static Optional<Task> on(
      String key, Fields exercise, Vocabulary vocabulary, Function<Transducer, Task> task) {
    exercise.require(key, "{file: machine.jff}");
    Alphabet alphabet = vocabulary.alphabet();
    return exercise
        .node(key)
        .flatMap(node -> Operands.oneOf(exercise, key, node, "automaton"))
        .flatMap(
            entry ->
                entry.key().equals("content")
                    ? vocabulary.content(entry.value())
                    : vocabulary.inline(
                        entry.value(), source -> TransducerFormats.inline(entry.value(), source)))
        .map(TransducerAnswer::machineOf)
        .filter(machine -> alphabet != null)
        .flatMap(
            machine ->
                Operands.built(
                    exercise,
                    exercise.placeOf(key),
                    () -> task.apply(complete(machine, Objects.requireNonNull(alphabet)))));
  }

  /** Where a reference is stuck, nobody could tell whether an answer may go on. */
  private static Transducer complete(Transducer machine, Alphabet alphabet) {
    List<String> foreign = machine.alphabet().without(alphabet).symbols();
    List<String> gaps = machine.gaps(alphabet);
    if (!foreign.isEmpty()) {
      throw new InputException(
          "foreign-symbol",
          "This machine reads "
              + English.some(foreign.stream().map(Notation::quoted).toList(), NAMED)
              + ", but the alphabet is "
              + alphabet
              + ". Correct the one or the other.");
    } else if (!gaps.isEmpty()) {
      throw new InputException(
          "unfit-task",
          "This machine must have an output for every word, but no transition leaves "
              + English.some(gaps, NAMED)
              + ". Add the missing ones.");
    }
    return machine;
  }
}
