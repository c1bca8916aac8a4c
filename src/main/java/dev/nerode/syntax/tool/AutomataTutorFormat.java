package dev.nerode.syntax.tool;

import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.Coordinates;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.tree.Element;
import java.util.List;
import java.util.Optional;

/** The XML of Automata Tutor's editor. */
public final class AutomataTutorFormat implements DrawingFormat {
  private static final String FIX = "Hand in a DFA or an NFA.";

  @Override
  public String name() {
    return "Automata Tutor";
  }

  @Override
  public boolean recognises(Source source) {
    return automaton(source).isPresent();
  }

  @Override
  public Sketch read(Source source) {
    Element automaton = automaton(source).orElseThrow();
    requireFinite(automaton);
    Sketch sketch = new Sketch(source);
    for (Element symbol : listed(automaton, "alphabet")) {
      sketch.declare(List.of(symbol(symbol.text())), symbol.place());
    }
    for (Element state : listed(automaton, "stateSet")) {
      String name = state.textOf("label").isBlank() ? id(state) : state.textOf("label").strip();
      sketch.addState(
          id(state),
          new State(
              name,
              false,
              false,
              Coordinates.of(state.textOf("posX"), state.textOf("posY"), 1, 0.6),
              ""),
          state.place());
    }
    listed(automaton, "initState").forEach(state -> sketch.markStart(id(state), state.place()));
    listed(automaton, "acceptingSet")
        .forEach(state -> sketch.markAccepting(id(state), state.place()));
    for (Element transition : listed(automaton, "transitionSet")) {
      // The editor saves an arrow on which no symbol is chosen with an empty <read>.
      if (transition.textOf("read").isBlank()) {
        sketch.skipUnlabelledArrow(transition.place());
      } else {
        sketch.addArrow(
            transition.textOf("from").strip(),
            symbol(transition.textOf("read")),
            transition.textOf("to").strip(),
            transition.place());
      }
    }
    return sketch.finish("Name one under <initState>.");
  }

  private static void requireFinite(Element automaton) {
    if (automaton.child("tmData").isPresent()) {
      throw WrongMachine.named(WrongMachine.TURING, FIX);
    } else if (listed(automaton, "stateSet").stream()
        .anyMatch(state -> state.name().equals("block"))) {
      throw WrongMachine.named("a diagram of blocks for a regular expression", FIX);
    }
  }

  private static Optional<Element> automaton(Source source) {
    return source.xml().find(element -> element.child("stateSet").isPresent());
  }

  private static String symbol(String typed) {
    return typed.strip().equals("?") ? "" : typed.strip();
  }

  private static String id(Element state) {
    return state.attribute("sid").strip();
  }

  private static List<Element> listed(Element automaton, String set) {
    return automaton.child(set).map(Element::children).orElse(List.of());
  }
}
