package dev.nerode.publish;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds the nodes of a pack. */
final class Trees {
  private Trees() {}

  static Node scalar(Object value) {
    return new Node.Scalar(value.toString(), Place.NOWHERE);
  }

  static Node sequence(Stream<? extends Node> items) {
    return new Node.Sequence(items.map(Node.class::cast).toList(), Place.NOWHERE);
  }

  static Node.Entry entry(String key, Node value) {
    return new Node.Entry(key, value, Place.NOWHERE);
  }

  static Node.Mapping mapping(List<Node.Entry> entries) {
    return new Node.Mapping(List.copyOf(entries), Place.NOWHERE);
  }

  /** Those of the keys that a mapping has, in the keys' order and spelling. */
  static List<Node.Entry> only(Node.Mapping mapping, String... keys) {
    List<Node.Entry> entries = new ArrayList<>();
    for (String key : keys) {
      mapping.get(key).ifPresent(value -> entries.add(entry(key, value)));
    }
    return entries;
  }

  /** The tree as maps, lists and strings. */
  static Object plain(Node node) {
    if (node instanceof Node.Mapping mapping) {
      Map<String, Object> entries = new LinkedHashMap<>();
      mapping.entries().forEach(entry -> entries.put(entry.key(), plain(entry.value())));
      return entries;
    }
    return node instanceof Node.Scalar scalar
        ? scalar.text()
        : node.asList().stream().map(Trees::plain).toList();
  }
}
