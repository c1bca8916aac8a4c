package dev.nerode.kind.transducer.machine;

import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import dev.nerode.step.Step;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A transducer as the course writes it down, and as JSON. */
public final class StateTable {
  private static final int MAX_CELLS = 2_000_000;

  private StateTable() {}

  /** The table, with "q1/0" in a Mealy machine's cells, and a Moore machine's outputs last. */
  public static Step.Table of(Transducer machine) {
    if ((long) machine.size() * machine.alphabet().size() > MAX_CELLS) {
      throw InputException.limit(
          "The table would have more than "
              + English.grouped(MAX_CELLS)
              + " cells. Use a smaller machine.");
    }
    boolean moore = machine.style() == Style.MOORE;
    List<String> header = new ArrayList<>(List.of("δ"));
    header.addAll(machine.alphabet().symbols());
    header.addAll(moore ? List.of("output") : List.of());
    List<List<String>> rows = new ArrayList<>();
    for (int state = 0; state < machine.size(); state++) {
      List<String> row =
          new ArrayList<>(
              List.of((machine.states().get(state).start() ? "→" : "") + machine.name(state)));
      for (String symbol : machine.alphabet().symbols()) {
        Transducer.Move move = machine.move(state, symbol);
        row.add(
            move == null
                ? "-"
                : machine.name(move.to()) + (moore ? "" : "/" + Notation.word(move.output())));
      }
      row.addAll(moore ? List.of(Notation.word(machine.outputOf(state))) : List.of());
      rows.add(row);
    }
    return new Step.Table(header, rows);
  }

  /** The table and the line below it. */
  public static List<Step> steps(Transducer machine) {
    return List.of(of(machine), new Step.Sentence("Start state: " + machine.name(machine.start())));
  }

  /**
   * The machine for programs, by its states' names. A Moore transition writes its target's output.
   */
  public static Object json(Transducer machine) {
    Map<String, @Nullable Object> json =
        Values.object(
            "kind", English.keyword(machine.style()),
            "alphabet", machine.alphabet().symbols(),
            "states", machine.states().stream().map(Drawing.State::name).toList(),
            "start", machine.names(machine.starts()),
            "transitions",
                machine.moves().stream()
                    .map(
                        move ->
                            Values.object(
                                "from",
                                machine.name(move.from()),
                                "read",
                                move.read(),
                                "to",
                                machine.name(move.to()),
                                "output",
                                move.output()))
                    .toList());
    if (machine.style() == Style.MOORE) {
      json.put("outputs", IntStream.range(0, machine.size()).mapToObj(machine::outputOf).toList());
    }
    return json;
  }
}
