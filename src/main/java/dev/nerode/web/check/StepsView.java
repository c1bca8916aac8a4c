package dev.nerode.web.check;

import dev.nerode.diagram.ColumnLayout;
import dev.nerode.diagram.Diagram;
import dev.nerode.diagram.Highlight;
import dev.nerode.graph.Drawing;
import dev.nerode.step.Step;
import dev.nerode.web.html.Html;
import java.util.List;

/** The textbook's steps and automata as markup. */
public final class StepsView {
  private StepsView() {}

  static Html step(Step step) {
    if (step instanceof Step.Heading heading) {
      return Html.of("h3", heading.text());
    } else if (step instanceof Step.Sentence sentence) {
      return Html.of("p", Html.sentence(sentence.text()));
    } else if (step instanceof Step.Listing listing) {
      return Html.of("pre", String.join("\n", listing.lines()));
    }
    Step.Table table = (Step.Table) step;
    Html header = Html.of("tr");
    table
        .header()
        .forEach(
            cell ->
                header.add(
                    cell.isEmpty() ? Html.of("td") : Html.of("th", cell).with("scope", "col")));
    Html body = Html.of("tbody");
    for (List<String> cells : table.rows()) {
      Html row = Html.of("tr", Html.of("th", cells.get(0)).with("scope", "row"));
      cells.stream().skip(1).forEach(cell -> row.add(Html.of("td", Html.sentence(cell))));
      body.add(row);
    }
    return Html.of("div.scroll", Html.of("table.working", Html.of("thead", header), body));
  }

  /** A diagram that cannot be edited. */
  public static Html picture(Drawing drawing, Highlight highlight) {
    String svg = Diagram.of(drawing, ColumnLayout::placed).inline(highlight);
    return Html.of("div.scroll.picture", Html.trusted(svg));
  }

  static String picture(Drawing drawing) {
    return picture(drawing, Highlight.NONE).toString();
  }
}
