package dev.nerode.syntax.tool;

import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.text.Notation;

/** The JSON that FLACI's AutoEdit exports. */
public final class FlaciFormat implements DrawingFormat {
  @Override
  public String name() {
    return "FLACI";
  }

  @Override
  public boolean recognises(Source source) {
    return source.json().has("type") && source.json().has("automaton");
  }

  @Override
  public Sketch read(Source source) {
    requireFinite(source.json().text("type"));
    JsonObject automaton = source.json().object("automaton");
    Sketch sketch = new Sketch(source);
    sketch.declare(automaton.texts("Alphabet"), automaton.node("Alphabet").place());
    for (JsonObject state : automaton.objects("States")) {
      String id = state.text("ID");
      String name = state.text("Name").isBlank() ? "q" + id : state.text("Name");
      sketch.addState(
          id,
          new State(name, state.flag("Start"), state.flag("Final"), state.point("x", "y"), ""),
          state.place());
      for (JsonObject transition : state.objects("Transitions")) {
        if (transition.texts("Labels").isEmpty()) {
          sketch.skipUnlabelledArrow(transition.place());
        }
        String target = transition.text("Target");
        for (String label : transition.texts("Labels")) {
          sketch.addArrow(id, label, target, transition.place());
        }
      }
    }
    return sketch.finish("In FLACI, mark the first state as the start state.");
  }

  private static void requireFinite(String type) {
    if (!type.equals("DEA") && !type.equals("NEA")) {
      throw WrongMachine.named(
          switch (type) {
            case "DKA", "NKA" -> WrongMachine.PUSHDOWN;
            case "TM" -> WrongMachine.TURING;
            case "MEALY" -> WrongMachine.MEALY;
            case "MOORE" -> WrongMachine.MOORE;
            default -> "a FLACI file of the type '" + Notation.shortened(type) + "'";
          },
          "In FLACI, create a DEA or an NEA.");
    }
  }
}
