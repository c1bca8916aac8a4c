package dev.nerode.kind.transducer;

import static dev.nerode.syntax.write.WritableNames.scalar;

import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.AnswerReader;
import dev.nerode.kind.transducer.machine.StateTable;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.step.Step;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.write.DotWriter;
import dev.nerode.syntax.write.Edge;
import dev.nerode.syntax.write.JflapXml;
import dev.nerode.syntax.write.TableWriter;
import dev.nerode.syntax.write.TikzWriter;
import dev.nerode.syntax.write.WritableNames;
import dev.nerode.text.English;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Writes a machine so that the readers read it back. */
final class TransducerWriter {
  private TransducerWriter() {}

  /** Only YAML quotes every sign, so what is written in another format is read back to be sure. */
  static Optional<String> write(FileType type, Transducer given) {
    Transducer machine =
        named(
            given,
            name ->
                type == FileType.YAML
                    || type == FileType.JFLAP
                    || WritableNames.isWord(name)
                    || NameSets.isBracketed(name));
    String text =
        switch (type) {
          case YAML -> yaml(machine);
          case JFLAP -> jflap(machine);
          case TABLE, MARKDOWN, CSV, TSV -> table(machine).write(type);
          case DOT -> DotWriter.write(machine, edges(machine), Map.of());
          case TIKZ -> TikzWriter.write(machine, edges(machine), Map.of());
          case REGEX -> "";
        };

    return Optional.of(text)
        .filter(written -> type == FileType.YAML || readsBack(written, machine));
  }

  private static Transducer named(Transducer machine, Predicate<String> fits) {
    return new Transducer(
        machine.style(), machine.alphabet(), WritableNames.states(machine, fits), machine.moves());
  }

  private static boolean readsBack(String text, Transducer machine) {
    try {
      Transducer read =
          TransducerAnswer.machineOf(
              AnswerReader.read(
                      text.getBytes(StandardCharsets.UTF_8),
                      Expectation.NONE,
                      List.of(new Transducers()))
                  .answer());
      return read.style() == machine.style()
          && read.size() == machine.size()
          && read.start() == machine.start()
          && read.outputOf(read.start()).equals(machine.outputOf(machine.start()))
          && Set.copyOf(read.moves()).equals(Set.copyOf(machine.moves()));
    } catch (InputException misread) {
      return false;
    }
  }

  /** JFLAP 7 repeats a Moore state's output on the arrows into it. */
  private static String jflap(Transducer machine) {
    return JflapXml.machine(
        English.keyword(machine.style()),
        machine,
        machine.moves().stream()
            .map(
                move ->
                    new JflapXml.Transition(
                        move.from(),
                        move.to(),
                        List.of(
                            Map.entry("read", move.read()), Map.entry("transout", move.output()))))
            .toList(),
        Map.of());
  }

  private static List<Edge> edges(Transducer machine) {
    return Edge.of(machine, arrow -> true, Drawing.Arrow::label);
  }

  private static TableWriter table(Transducer machine) {
    Step.Table table = StateTable.of(machine);
    List<List<String>> rows = new ArrayList<>(List.of(table.header()));
    rows.addAll(table.rows());
    return new TableWriter("", rows);
  }

  private static String yaml(Transducer machine) {
    List<String> names = machine.states().stream().map(state -> scalar(state.name())).toList();
    boolean moore = machine.style() == Style.MOORE;
    StringBuilder yaml =
        new StringBuilder(
            "start: " + names.get(machine.start()) + "\n" + (moore ? "outputs:\n" : ""));
    for (int state = 0; moore && state < machine.size(); state++) {
      yaml.append("  " + names.get(state) + ": " + scalar(machine.outputOf(state)) + "\n");
    }
    yaml.append("transitions:\n");
    for (int state = 0; state < machine.size(); state++) {
      List<String> cells = new ArrayList<>();
      for (String symbol : machine.alphabet().symbols()) {
        Transducer.Move move = machine.move(state, symbol);
        if (move != null) {
          String to = names.get(move.to());
          cells.add(
              scalar(symbol) + ": " + (moore ? to : "[" + to + ", " + scalar(move.output()) + "]"));
        }
      }
      yaml.append("  " + names.get(state) + ": {" + String.join(", ", cells) + "}\n");
    }
    return yaml.toString();
  }
}
