package dev.nerode.syntax.tool;

import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tree.Node;
import java.util.List;
import java.util.stream.Stream;

/** The JSON in which TheorieLearn and PrairieLearn keep an automaton. */
public final class TheorieLearnFormat implements DrawingFormat {
  private static final List<String> KEYS =
      List.of(
          "states",
          "inputsymbols",
          "transitions",
          "initialstate",
          "finalstates",
          "epsilonsymbol",
          "includedumpstate");

  @Override
  public String name() {
    return "TheorieLearn";
  }

  @Override
  public boolean recognises(Source source) {
    return Stream.of("input_symbols", "initial_state", "final_states", "transitions")
            .allMatch(source.json()::has)
        && source.json().node("transitions") instanceof Node.Mapping table
        && table.entries().stream()
            .allMatch(row -> row.value() instanceof Node.Mapping || row.value().isBlank());
  }

  @Override
  public Sketch read(Source source) {
    JsonObject root = source.json();
    OtherKeys.requireFinite(root.mapping());
    root.mapping().entries().stream()
        .filter(entry -> !KEYS.contains(Node.Mapping.folded(entry.key())))
        .forEach(entry -> OtherKeys.account(entry, source));
    Sketch sketch = new Sketch(source);
    sketch.emptyMoveIs(root.text("epsilon_symbol"));
    sketch.declare(root.texts("input_symbols"), root.node("input_symbols").place());
    root.texts("states").forEach(sketch::mention);
    addTransitions(root.object("transitions"), sketch);
    // Several start states are stored behind a new one, whose name is "".
    Node start = root.node("initial_state");
    for (String name :
        start.isBlank() && sketch.has("") ? List.of("") : root.texts("initial_state")) {
      sketch.markStart(name, start.place());
    }
    root.texts("final_states")
        .forEach(name -> sketch.markAccepting(name, root.node("final_states").place()));
    return sketch.finish("Name one under initial_state.");
  }

  /** Adds a table by state and symbol that a program wrote, so that names are exact. */
  static void addTransitions(JsonObject table, Sketch sketch) {
    for (Node.Entry row : table.mapping().entries()) {
      sketch.mention(row.key());
      for (Node.Entry cell : JsonObject.of(row.value()).mapping().entries()) {
        for (Node target : cell.value().asList()) {
          sketch.mention(target.asText("a state"));
          sketch.addArrow(row.key(), cell.key(), target.asText("a state"), cell.place());
        }
      }
    }
  }
}
