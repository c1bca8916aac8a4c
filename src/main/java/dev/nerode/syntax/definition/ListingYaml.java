package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Part;
import dev.nerode.text.Notation;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The YAML of a machine with a store: all of it but how one transition is written. */
public final class ListingYaml {
  private ListingYaml() {}

  /** Whether the file has a list or a mapping of transitions under this key. */
  public static boolean recognises(Source source, String key) {
    try {
      return source.isJson()
          || (source.text().toLowerCase(Locale.ROOT).contains(key + ":")
              && source.tree() instanceof Node.Mapping root
              && root.get(key)
                  .filter(
                      node ->
                          node instanceof Node.Mapping
                              || node.asList().stream()
                                  .anyMatch(item -> !(item instanceof Node.Scalar)))
                  .isPresent());
    } catch (InputException noYaml) {
      return source.text().contains("- [") || source.text().contains("- {");
    }
  }

  /**
   * The machine that a mapping gives.
   *
   * @param keys what a message says of the keys that there are
   * @param transitions reads the value of that key
   */
  public static Sketch sketch(
      Node root,
      Source source,
      Dialect dialect,
      String keys,
      Function<Node, List<Sketch.Labelled>> transitions) {
    Map<Part, Node> parts = new EnumMap<>(Part.class);
    for (Node.Entry entry : root.asMapping("a machine").entries()) {
      Optional<Part> part = Part.named(entry.key().equals("table") ? "transitions" : entry.key());
      String key = "'" + Notation.shortened(entry.key()) + "'";
      if (part.isPresent() && parts.put(part.get(), entry.value()) != null) {
        throw new InputException(
            "duplicate-key",
            key + " says what an earlier key has said. Keep one of them.",
            entry.place());
      } else if (part.isEmpty()
          && !Part.isRemark(entry.key())
          && !dialect.take(entry.key(), symbols(entry.value()))) {
        throw new InputException(
            "unknown-key", "There is no key " + key + " with such a value. " + keys, entry.place());
      }
    }
    Sketch sketch = new Sketch(source);
    Function<Part, Node> part = key -> parts.getOrDefault(key, new Node.Scalar("", root.place()));
    part.apply(Part.ALPHABET)
        .asList()
        .forEach(symbol -> sketch.declareSymbol(symbol.asText("a symbol")));
    part.apply(Part.STATES).asList().forEach(state -> sketch.mention(state.asText("a state")));
    for (Node state : part.apply(Part.START).asList()) {
      sketch.mention(state.asText("a state"));
      sketch.markStart(state.asText("a state"), state.place());
    }
    if (part.apply(Part.TRANSITIONS) instanceof Node.Mapping byState) {
      byState.entries().forEach(row -> sketch.mention(row.key()));
    }
    for (Sketch.Labelled arrow : transitions.apply(part.apply(Part.TRANSITIONS))) {
      sketch.mention(arrow.from());
      sketch.mention(arrow.to());
      sketch.addArrow(arrow.from(), arrow.slots(), arrow.to(), arrow.place());
    }
    part.apply(Part.ACCEPT)
        .asList()
        .forEach(state -> sketch.markAccepting(state.asText("a state"), state.place()));
    return sketch.finish("Add a line such as 'start: q0'.");
  }

  /** A text, or a list of symbols. */
  public static String symbols(Node node) {
    return String.join(" ", node.asList().stream().map(item -> item.asText("a symbol")).toList());
  }

  /** A list's items; or the values of a mapping that has just these keys, in their order. */
  public static List<Node> fields(Node item, List<List<String>> keys) {
    if (item instanceof Node.Mapping mapping && mapping.entries().size() == keys.size()) {
      return keys.stream()
          .map(names -> mapping.get(names.toArray(new String[0])))
          .flatMap(Optional::stream)
          .toList();
    }
    return item instanceof Node.Sequence row ? row.items() : List.of();
  }
}
