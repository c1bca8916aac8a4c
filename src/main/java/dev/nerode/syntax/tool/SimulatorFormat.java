package dev.nerode.syntax.tool;

import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.tree.Node;

/** The saved text of automatonsimulator.com. Its top-level list of transitions is only for show. */
public final class SimulatorFormat implements DrawingFormat {
  @Override
  public String name() {
    return "automatonsimulator.com";
  }

  @Override
  public boolean recognises(Source source) {
    JsonObject root = source.json();
    return root.has("type") && (root.has("dfa") || root.has("nfa") || root.has("pda"));
  }

  @Override
  public Sketch read(Source source) {
    JsonObject root = source.json();
    if (root.text("type").equalsIgnoreCase("PDA")) {
      throw WrongMachine.named(WrongMachine.PUSHDOWN, "In the simulator, choose DFA or NFA.");
    }
    JsonObject machine = root.object(root.text("type"));
    Sketch sketch = new Sketch(source);
    for (Node.Entry entry : root.object("states").mapping().entries()) {
      JsonObject state = JsonObject.of(entry.value());
      String name = state.text("displayId").isBlank() ? entry.key() : state.text("displayId");
      sketch.addState(
          entry.key(),
          new State(name, false, false, state.point("left", "top"), ""),
          entry.place());
    }
    TheorieLearnFormat.addTransitions(machine.object("transitions"), sketch);
    for (String start : machine.texts("startState")) {
      sketch.mention(start);
      sketch.markStart(start, machine.place());
    }
    for (String accepting : machine.texts("acceptStates")) {
      sketch.mention(accepting);
      sketch.markAccepting(accepting, machine.place());
    }
    return sketch.finish("Save it again from the simulator.");
  }
}
