package dev.nerode.kind.contextfree.bank;

import dev.nerode.kind.TaskType;
import dev.nerode.kind.contextfree.PushdownAutomata;
import java.util.List;
import java.util.Set;

/** The tasks whose answer is a pushdown automaton, as a bank names them. */
public final class PushdownTasks {
  public static final List<TaskType> ALL =
      List.of(
          new TaskType(
              "",
              List.of(PushdownAutomata.PDA),
              TaskReaders.LANGUAGE,
              TaskReaders.MACHINE_RULES,
              Set.of(),
              (exercise, vocabulary) ->
                  TaskReaders.building(PushdownAutomata.PDA, exercise, vocabulary)),
          new TaskType(
              "to-pda",
              List.of(PushdownAutomata.PDA),
              List.of(TaskReaders.GIVEN),
              TaskReaders.MACHINE_RULES,
              Set.of(),
              (exercise, vocabulary) ->
                  TaskReaders.translating(PushdownAutomata.PDA, exercise, vocabulary)));

  private PushdownTasks() {}
}
