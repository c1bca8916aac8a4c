package dev.nerode.format;

import dev.nerode.automata.Drawing.Point;
import dev.nerode.diagnostic.Place;
import dev.nerode.format.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fields of an object in another tool's JSON. One that is left out is empty. */
record Fields(Node.Mapping mapping) {
  static Fields of(Node node) {
    return new Fields(node.asMapping("this part of the automaton"));
  }

  boolean has(String key) {
    return mapping.has(key);
  }

  Place place() {
    return mapping.place();
  }

  Node node(String key) {
    return mapping.get(key).orElse(new Node.Scalar("", place()));
  }

  Fields object(String key) {
    return of(node(key));
  }

  List<Fields> objects(String key) {
    return node(key).asList().stream().map(Fields::of).toList();
  }

  String text(String key) {
    return node(key).asText("'" + key + "'");
  }

  /** A list's texts, or one text. */
  List<String> texts(String key) {
    return node(key).asList().stream()
        .map(item -> item.asText("an item of '" + key + "'"))
        .toList();
  }

  boolean flag(String key) {
    return text(key).equalsIgnoreCase("true");
  }

  @Nullable Point point(String x, String y) {
    return Points.of(text(x), text(y), 1, 1);
  }
}
