package dev.nerode.diagram;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All the arrows from one state to another, which are drawn as one.
 *
 * @param label what they read, such as "0, 1"
 */
public record Link(int from, int to, String label) {
  private static final int MOST_LINES = 16;

  /** A drawing's links, in the order of their first arrows. */
  public static List<Link> of(Drawing drawing) {
    Map<List<Integer>, List<String>> labels = new LinkedHashMap<>();
    for (Drawing.Arrow arrow : drawing.arrows()) {
      labels
          .computeIfAbsent(List.of(arrow.from(), arrow.to()), ends -> new ArrayList<>())
          .add(arrow.label());
    }
    List<Link> links = new ArrayList<>();
    labels.forEach(
        (ends, read) ->
            links.add(
                new Link(
                    ends.get(0),
                    ends.get(1),
                    drawing.stacksLabels()
                        ? String.join("\n", read.stream().map(Notation::printable).toList())
                        : Lettering.merged(read))));
    return links;
  }

  public boolean isLoop() {
    return from == to;
  }

  /** The width that the label takes in a diagram. */
  public double labelWidth() {
    return lines().stream().mapToDouble(Lettering::width).max().orElse(0);
  }

  /** The label's lines, cut to fit. */
  List<String> lines() {
    List<String> lines = Stream.of(label.split("\n")).map(Lettering::cut).toList();
    return lines.size() <= MOST_LINES
        ? lines
        : Stream.concat(lines.stream().limit(MOST_LINES - 1L), Stream.of("…")).toList();
  }
}
