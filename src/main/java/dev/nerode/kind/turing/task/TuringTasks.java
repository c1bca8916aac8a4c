package dev.nerode.kind.turing.task;

import dev.nerode.kind.TaskType;
import java.util.List;

/** The tasks on Turing machines, as a bank names them. */
public final class TuringTasks {
  public static final List<TaskType> ALL = List.of();

  private TuringTasks() {}
}
