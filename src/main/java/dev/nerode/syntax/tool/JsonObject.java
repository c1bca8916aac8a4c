package dev.nerode.syntax.tool;

import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.syntax.Coordinates;
import dev.nerode.syntax.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fields of an object in another tool's JSON. One that is left out is empty. */
public record JsonObject(Node.Mapping mapping) {
  public static JsonObject of(Node node) {
    return new JsonObject(node.asMapping("this part of the automaton"));
  }

  public boolean has(String key) {
    return mapping.has(key);
  }

  Place place() {
    return mapping.place();
  }

  Node node(String key) {
    return mapping.get(key).orElse(new Node.Scalar("", place()));
  }

  JsonObject object(String key) {
    return of(node(key));
  }

  List<JsonObject> objects(String key) {
    return node(key).asList().stream().map(JsonObject::of).toList();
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
    return Coordinates.of(text(x), text(y), 1, 1);
  }
}
