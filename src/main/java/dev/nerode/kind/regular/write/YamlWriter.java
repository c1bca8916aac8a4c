package dev.nerode.kind.regular.write;

import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.syntax.write.WritableNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes our own YAML. */
final class YamlWriter {
  private YamlWriter() {}

  /** Writes an automaton whose arrows each read at most one symbol. */
  public static String write(FiniteAutomaton drawing) {
    List<String> names =
        WritableNames.of(drawing, name -> true).stream().map(WritableNames::scalar).toList();
    StringBuilder yaml = new StringBuilder();
    if (Symbols.needDeclaring(drawing)) {
      yaml.append("alphabet: ")
          .append(list(drawing.alphabet().symbols().stream().map(WritableNames::scalar).toList()))
          .append('\n');
    }
    List<String> accepting =
        IntStream.range(0, drawing.size())
            .filter(state -> drawing.states().get(state).accepting())
            .mapToObj(names::get)
            .toList();
    yaml.append("start: ")
        .append(oneOrList(Arrays.stream(drawing.starts()).mapToObj(names::get).toList()))
        .append("\naccept: ")
        .append(list(accepting))
        .append("\ntransitions:\n");
    List<String> columns = Symbols.columns(drawing);
    List<List<Arrow>> leaving = drawing.arrowsByState();
    for (int state = 0; state < drawing.size(); state++) {
      Map<String, List<Integer>> targets = Symbols.targets(leaving.get(state));
      List<String> cells = new ArrayList<>();
      for (String label : columns) {
        List<Integer> to = targets.get(label);
        if (to != null) {
          cells.add(
              (label.isEmpty() ? "eps" : WritableNames.scalar(label))
                  + ": "
                  + oneOrList(to.stream().map(names::get).toList()));
        }
      }
      yaml.append("  " + names.get(state) + ": {" + String.join(", ", cells) + "}\n");
    }
    return yaml.toString();
  }

  private static String oneOrList(List<String> items) {
    return items.size() == 1 ? items.get(0) : list(items);
  }

  private static String list(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }
}
