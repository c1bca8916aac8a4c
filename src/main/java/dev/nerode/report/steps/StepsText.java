package dev.nerode.report.steps;

import dev.nerode.report.Output;
import dev.nerode.step.Step;
import java.util.ArrayList;
import java.util.List;

/** Steps as aligned text, for a terminal. */
public final class StepsText {
  private static final String INDENT = "  ";

  private StepsText() {}

  /** Writes the steps. A heading or a table stands between blank lines. */
  public static void write(List<Step> steps, Output out) {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (i > 0 && !(step instanceof Step.Sentence && steps.get(i - 1) instanceof Step.Sentence)) {
        out.line();
      }
      if (step instanceof Step.Heading heading) {
        out.text(heading.text(), Output.Style.BOLD).line();
      } else if (step instanceof Step.Sentence sentence) {
        out.paragraph("", sentence.text());
      } else if (step instanceof Step.Listing listing) {
        listing.lines().forEach(line -> out.line(INDENT + line));
      } else if (step instanceof Step.Table table) {
        List<List<String>> rows = new ArrayList<>(List.of(table.header()));
        rows.addAll(table.rows());
        // Names line up under each other when → and * hang to their left.
        boolean marked = rows.stream().anyMatch(row -> row.get(0).startsWith("→"));
        out.table(INDENT, rows, column -> marked && column == 0);
      }
    }
  }
}
