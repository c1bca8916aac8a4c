package dev.nerode.syntax.tool;

import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.read.RightLinearGrammar;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tree.Element;
import java.util.List;

/** The {@code .jflap} files of JFLAP 8, which nest {@code <structure type="…">} elements. */
public final class Jflap8Format implements AnswerFormat {
  private static final List<String> WRAPPERS =
      List.of("editor_panel", "transition_graph", "block_tm_graph");

  @Override
  public String name() {
    return "JFLAP 8";
  }

  @Override
  public boolean recognises(Source source) {
    return source.xml().name().equals("structure");
  }

  @Override
  public Answer read(Source source) {
    Element root = source.xml();
    Element model =
        root.find(
                element ->
                    element.name().equals("structure")
                        && !WRAPPERS.contains(element.attribute("type")))
            .orElse(root);
    return switch (model.attribute("type")) {
      case "fsa" -> automaton(root, model, source);
      case "regex" -> JflapFormat.expression(value(model, "exp").replace(" ", ""), source);
      case "grammar" ->
          RightLinearGrammar.read(
              RightLinearGrammar.in(part(model, "production_set"), "lhs", "rhs"),
              value(model, "start_var"),
              source);
      default -> throw JflapFormat.refusal(model.attribute("type"));
    };
  }

  private static Answer automaton(Element root, Element fsa, Source source) {
    Sketch sketch = new Sketch(source);
    sketch.labelsAreLiteral();
    for (Element state : part(fsa, "state_set")) {
      String name = state.textOf("name").isBlank() ? "q" + id(state) : state.textOf("name");
      sketch.addState(id(state), new State(name, false, false), state.place());
    }
    part(fsa, "start_state").stream()
        .filter(state -> !id(state).isEmpty())
        .forEach(state -> sketch.markStart(id(state), state.place()));
    part(fsa, "final_states").forEach(state -> sketch.markAccepting(id(state), state.place()));
    for (Element transition : part(fsa, "transition_set")) {
      // Spaces only separate the symbols of a word.
      String label = transition.textOf("input").replace(" ", "");
      sketch.addArrow(
          transition.child("from").map(Jflap8Format::id).orElse(""),
          label,
          transition.child("to").map(Jflap8Format::id).orElse(""),
          transition.place());
    }
    for (Element placed :
        root.find(element -> element.name().equals("state_point_map"))
            .map(Element::children)
            .orElse(List.of())) {
      String id = placed.textOf("state").strip();
      if (sketch.has(id)) {
        sketch.change(
            id,
            placed.place(),
            state -> state.at(JflapFormat.point(placed.child("point").orElse(placed))));
      }
    }
    return new Answer.Automaton(sketch.finish(JflapFormat.HOW_TO_MARK_START));
  }

  private static String id(Element state) {
    return state.textOf("id").strip();
  }

  private static List<Element> part(Element model, String type) {
    return model.children().stream()
        .filter(child -> child.attribute("type").equals(type))
        .flatMap(child -> child.children().stream())
        .toList();
  }

  private static String value(Element model, String type) {
    return part(model, type).stream()
        .findFirst()
        .map(Element::text)
        .orElse(model.textOf(type))
        .strip();
  }
}
