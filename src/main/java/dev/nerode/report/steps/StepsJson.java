package dev.nerode.report.steps;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.report.Json;
import dev.nerode.step.Step;
import java.util.List;

/** Steps and automata as values for {@link Json}. */
public final class StepsJson {
  private StepsJson() {}

  static List<Object> steps(List<Step> steps) {
    return steps.stream().map(StepsJson::step).toList();
  }

  private static Object step(Step step) {
    if (step instanceof Step.Heading heading) {
      return Json.object("type", "heading", "text", heading.text());
    } else if (step instanceof Step.Sentence sentence) {
      return Json.object("type", "sentence", "text", sentence.text());
    } else if (step instanceof Step.Table table) {
      return Json.object("type", "table", "header", table.header(), "rows", table.rows());
    }
    return Json.object("type", "listing", "lines", ((Step.Listing) step).lines());
  }

  /** The automaton by its states' names. An ε-move reads "". */
  public static Object automaton(Drawing drawing) {
    return Json.object(
        "alphabet",
        drawing.alphabet().symbols(),
        "states",
        drawing.states().stream().map(Drawing.State::name).toList(),
        "start",
        drawing.names(drawing.starts()),
        "accept",
        drawing.names(Drawings.accepting(drawing)),
        "transitions",
        drawing.arrows().stream()
            .map(
                arrow ->
                    Json.object(
                        "from",
                        drawing.name(arrow.from()),
                        "read",
                        arrow.label(),
                        "to",
                        drawing.name(arrow.to())))
            .toList());
  }
}
