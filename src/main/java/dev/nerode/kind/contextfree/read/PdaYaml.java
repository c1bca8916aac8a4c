package dev.nerode.kind.contextfree.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Part;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Our own YAML: {@code start}, {@code accept}, {@code bottom} and {@code transitions}. */
final class PdaYaml implements AnswerFormat {
  private static final List<List<String>> FIELDS =
      List.of(
          List.of("from", "state"),
          List.of("read", "input"),
          List.of("pop", "top"),
          List.of("to", "next"),
          List.of("push"));

  @Override
  public String name() {
    return "YAML";
  }

  @Override
  public boolean recognises(Source source) {
    try {
      return source.isJson()
          || (source.text().toLowerCase(Locale.ROOT).contains("transitions:")
              && source.tree() instanceof Node.Mapping root
              && root.get("transitions")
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

  @Override
  public Answer read(Source source) {
    return read(source.tree(), source);
  }

  static Answer read(Node root, Source source) {
    Sketch sketch = new Sketch(source);
    StackParts stack = new StackParts();
    Map<Part, Node> parts = new EnumMap<>(Part.class);
    for (Node.Entry entry : root.asMapping("a machine").entries()) {
      Optional<Part> part = Part.named(entry.key());
      String key = "'" + Notation.shortened(entry.key()) + "'";
      if (part.isPresent() && parts.put(part.get(), entry.value()) != null) {
        throw new InputException(
            "duplicate-key",
            key + " says what an earlier key has said. Keep one of them.",
            entry.place());
      } else if (part.isEmpty()
          && !Part.isRemark(entry.key())
          && !stack.take(entry.key(), symbols(entry.value()))) {
        throw new InputException(
            "unknown-key",
            "A pushdown automaton has no key "
                + key
                + " with such a value. Its keys are start, accept, bottom, accept-by and"
                + " transitions.",
            entry.place());
      }
    }
    Function<Part, List<Node>> listed =
        part ->
            parts.containsKey(part) ? Objects.requireNonNull(parts.get(part)).asList() : List.of();
    listed.apply(Part.ALPHABET).forEach(symbol -> sketch.declareSymbol(symbol.asText("a symbol")));
    listed.apply(Part.STATES).forEach(state -> sketch.mention(state.asText("a state")));
    listed.apply(Part.START).forEach(state -> sketch.mention(state.asText("a state")));
    if (parts.get(Part.TRANSITIONS) instanceof Node.Mapping byState) {
      byState.entries().forEach(row -> addRow(row, sketch));
    } else {
      listed.apply(Part.TRANSITIONS).forEach(item -> addItem(item, sketch));
    }
    listed
        .apply(Part.START)
        .forEach(state -> sketch.markStart(state.asText("a state"), state.place()));
    listed
        .apply(Part.ACCEPT)
        .forEach(state -> sketch.markAccepting(state.asText("a state"), state.place()));
    return PdaBuilder.build(sketch.finish("Add a line such as 'start: q0'."), stack);
  }

  /** A text, or a list of symbols. */
  private static String symbols(Node node) {
    return String.join(" ", node.asList().stream().map(item -> item.asText("a symbol")).toList());
  }

  /** A state, with the target or targets for each label. */
  private static void addRow(Node.Entry row, Sketch sketch) {
    sketch.mention(row.key());
    for (Node.Entry cell : row.value().asMapping("a state's transitions").entries()) {
      cell.value()
          .asList()
          .forEach(
              to ->
                  add(row.key(), List.of(cell.key()), to.asText("a state"), cell.place(), sketch));
    }
  }

  /** [p, a, Z, q, AZ], the same with keys, or a rule as a book writes it. */
  private static void addItem(Node item, Sketch sketch) {
    Alphabet alphabet =
        Objects.requireNonNullElse(sketch.source().expected().alphabet(), Alphabet.EMPTY);
    Optional<List<PdaRules.Typed>> rules =
        item instanceof Node.Scalar line ? PdaRules.on(line.text(), alphabet) : Optional.empty();
    List<String> values = fields(item).stream().map(PdaYaml::symbols).toList();
    if (rules.isPresent()) {
      rules.get().forEach(rule -> add(rule.from(), rule.slots(), rule.to(), item.place(), sketch));
    } else if (values.size() == FIELDS.size()) {
      add(
          values.get(0),
          List.of(values.get(1), values.get(2), values.get(4)),
          values.get(3),
          item.place(),
          sketch);
    } else {
      throw new InputException(
          "wrong-shape",
          "A transition has five parts, as in [q0, a, Z, q1, AZ]: from, read, pop, to and push."
              + " Write ε for nothing.",
          item.place());
    }
  }

  private static void add(String from, List<String> slots, String to, Place place, Sketch sketch) {
    sketch.mention(from);
    sketch.mention(to);
    sketch.addArrow(from, slots, to, place);
  }

  private static List<Node> fields(Node item) {
    if (item instanceof Node.Mapping keys && keys.entries().size() == FIELDS.size()) {
      return FIELDS.stream()
          .map(names -> keys.get(names.toArray(new String[0])))
          .flatMap(Optional::stream)
          .toList();
    }
    return item instanceof Node.Sequence row ? row.items() : List.of();
  }
}
