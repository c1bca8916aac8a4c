package dev.nerode.kind.transducer;

import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** Writes a machine so that the readers read it back. */
final class TransducerWriter {
  private TransducerWriter() {}

  static String write(FileType type, Transducer machine) {
    if (type != FileType.YAML) {
      throw new InputException("wrong-format", "A ." + type.extension() + " file cannot hold a " + machine.style().noun() + ". End the name in .yaml.");
    }
    List<String> names = machine.states().stream().map(state -> scalar(state.name())).toList();
    boolean moore = machine.style() == Style.MOORE;
    StringBuilder yaml = new StringBuilder("start: " + names.get(machine.start()) + "\n" + (moore ? "outputs:\n" : ""));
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
          cells.add(scalar(symbol) + ": " + (moore ? to : "[" + to + ", " + scalar(move.output()) + "]"));
        }
      }
      yaml.append("  " + names.get(state) + ": {" + String.join(", ", cells) + "}\n");
    }
    return yaml.toString();
  }

  private static String scalar(String text) {
    return '"' + Notation.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }
}
