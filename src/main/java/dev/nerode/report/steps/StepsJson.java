package dev.nerode.report.steps;

import dev.nerode.report.Json;
import dev.nerode.step.Step;
import dev.nerode.text.Values;
import java.util.List;

/** Steps as values for {@link Json}. */
public final class StepsJson {
  private StepsJson() {}

  static List<Object> steps(List<Step> steps) {
    return steps.stream().map(StepsJson::step).toList();
  }

  private static Object step(Step step) {
    if (step instanceof Step.Heading heading) {
      return Values.object("type", "heading", "text", heading.text());
    } else if (step instanceof Step.Sentence sentence) {
      return Values.object("type", "sentence", "text", sentence.text());
    } else if (step instanceof Step.Table table) {
      return Values.object("type", "table", "header", table.header(), "rows", table.rows());
    }
    return Values.object("type", "listing", "lines", ((Step.Listing) step).lines());
  }
}
