package dev.nerode.web.editor;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;
import dev.nerode.web.html.Html;
import dev.nerode.web.html.Icon;
import java.util.List;
import java.util.Set;

/** The transition table, every cell of which edits the drawing. */
public final class TableView {
  private TableView() {}

  /** The table, with the rows of the {@code current} states marked. */
  public static Html of(Editor editor, Set<Integer> current) {
    List<String> labels = editor.palette().labels(editor.drawing());
    Html header =
        Html.of(
            "tr",
            Html.of("th.mark", "Start").with("scope", "col"),
            Html.of("th.mark", "Accept").with("scope", "col"),
            Html.of("th", "State").with("scope", "col"));
    labels.forEach(
        label -> header.add(Html.of("th.symbol", Notation.word(label)).with("scope", "col")));
    header.add(Html.of("td.mark"));
    Html body = Html.of("tbody");
    for (int state = 0; state < editor.drawing().size(); state++) {
      body.add(row(editor, state, labels).styled("current", current.contains(state)));
    }
    return Html.of(
        "div",
        Html.of("div.scroll", Html.of("table.transitions", Html.of("thead", header), body)),
        Html.of(
            "div.table-foot",
            Icon.ADD.captioned("Add a row", editor::addRow),
            Html.of(
                "p.aside",
                editor.palette().deterministic()
                    ? "Type a state's name in each cell. A new name makes a new state."
                    : "Put commas between states. A new name makes a new state.")));
  }

  private static Html row(Editor editor, int index, List<String> labels) {
    Drawing drawing = editor.drawing();
    Drawing.State state = drawing.states().get(index);
    String name = state.name();
    Html row =
        Html.of(
            "tr",
            Html.of(
                "td.mark",
                Icon.ARROW
                    .button(name + " is the start", () -> editor.startAt(index))
                    .pressed(state.start())),
            Html.of(
                "td.mark",
                Icon.ACCEPTING
                    .button(name + " is accepting", () -> editor.toggleAccepting(index))
                    .pressed(state.accepting())),
            Html.of(
                    "th",
                    sized(Html.field("Name of " + name, name), name)
                        .on("change", typed -> editor.rename(index, typed)))
                .with("scope", "row"));
    for (String label : labels) {
      String targets = String.join(", ", drawing.names(Edits.targets(drawing, index, label)));
      row.add(
          Html.of(
              "td",
              sized(Html.field(name + " on " + Notation.word(label), targets), targets)
                  .with("placeholder", "–")
                  .on("change", typed -> editor.fillCell(index, label, typed))));
    }
    Selection.OfState selection = new Selection.OfState(index);
    return row.add(
            Html.of(
                "td.mark", Icon.DELETE.button("Delete " + name, () -> editor.remove(selection))))
        .styled("selected", editor.selection().equals(selection));
  }

  /** A field has no width of its own, so a long name would be cut off. */
  private static Html sized(Html field, String text) {
    return field.with(
        "style", "min-width:" + (Math.min(Math.max(text.length(), 3), 30) + 2) + "ch");
  }
}
