package dev.nerode.syntax.write;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.function.Predicate;

/** The lines that list a machine's states, its start and its accepting states. */
public final class StateLines {
  private StateLines() {}

  /** To stand above a table or rules. */
  public static String typed(Drawing machine) {
    return "States: "
        + Notation.set(names(machine, state -> true))
        + "\nStart: "
        + String.join(", ", names(machine, Drawing.State::start))
        + "\nAccept: "
        + Notation.set(names(machine, Drawing.State::accepting))
        + "\n";
  }

  public static String yaml(Drawing machine) {
    return "states: "
        + WritableNames.list(names(machine, state -> true))
        + "\nstart: "
        + WritableNames.list(names(machine, Drawing.State::start))
        + "\naccept: "
        + WritableNames.list(names(machine, Drawing.State::accepting))
        + "\n";
  }

  /** Of the states that pass a test. */
  public static List<String> names(Drawing machine, Predicate<Drawing.State> test) {
    return machine.states().stream().filter(test).map(Drawing.State::name).toList();
  }
}
