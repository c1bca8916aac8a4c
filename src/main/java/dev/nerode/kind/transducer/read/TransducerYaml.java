package dev.nerode.kind.transducer.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Part;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Our own YAML: {@code start}, {@code transitions} by state and symbol, and Moore's {@code
 * outputs}.
 */
final class TransducerYaml implements DrawingFormat {
  private static final List<String> KEYS = List.of("start", "transitions", "outputs", "alphabet");
  private static final List<String> OPTIONAL_KEYS = List.of("states", "outputalphabet");

  @Override
  public String name() {
    return "YAML";
  }

  @Override
  public boolean recognises(Source source) {
    List<Line> lines = source.isJson() ? List.of() : source.lines();
    // "Transitions:" may also head a table, whose next line has no colon.
    return source.isJson()
        || IntStream.range(0, lines.size())
            .anyMatch(
                at ->
                    Declaration.on(lines.get(at))
                        .filter(key -> key.part() == Part.TRANSITIONS)
                        .filter(
                            key ->
                                key.value().startsWith("{")
                                    || (at + 1 < lines.size()
                                        && lines.get(at + 1).text().contains(":")))
                        .isPresent());
  }

  static boolean namesTransducer(Line line) {
    String folded = Node.Mapping.folded(line.trimmed());
    return Stream.of("outputs:", "type:mealy", "type:moore").anyMatch(folded::startsWith);
  }

  @Override
  public Sketch read(Source source) {
    return read(source.tree(), source);
  }

  static Sketch read(Node root, Source source) {
    Map<String, Node> parts = parts(root);
    Function<String, Node> part = key -> parts.getOrDefault(key, new Node.Scalar("", root.place()));
    Sketch sketch = new Sketch(source);
    part.apply("alphabet")
        .asList()
        .forEach(symbol -> sketch.declareSymbol(symbol.asText("a symbol")));
    List<Node.Entry> rows = part.apply("transitions").asMapping("the transitions").entries();
    rows.forEach(row -> sketch.mention(row.key()));
    part.apply("states").asList().forEach(state -> sketch.mention(state.asText("a state")));
    for (Node.Entry entry : part.apply("outputs").asMapping("the outputs").entries()) {
      sketch.mention(entry.key());
      sketch.change(
          entry.key(), entry.place(), state -> state.writing(entry.value().asText("an output")));
    }
    for (Node.Entry row : rows) {
      row.value()
          .asMapping("a state's transitions")
          .entries()
          .forEach(cell -> addArrow(row.key(), cell, parts.containsKey("outputs"), sketch));
    }
    part.apply("start")
        .asList()
        .forEach(start -> sketch.markStart(start.asText("a state"), start.place()));
    return sketch.finish("Add a line such as 'start: q0'.");
  }

  private static Map<String, Node> parts(Node root) {
    Map<String, Node> parts = new HashMap<>();
    for (Node.Entry entry : root.asMapping("a machine").entries()) {
      String folded = Node.Mapping.folded(entry.key());
      String key =
          folded.equals("output")
              ? "outputs"
              : Part.named(entry.key()).map(English::keyword).orElse(folded);
      String quoted = "'" + Notation.shortened(entry.key()) + "'";
      if (!KEYS.contains(key) && !OPTIONAL_KEYS.contains(key) && !Part.isRemark(entry.key())) {
        throw new InputException(
            "unknown-key",
            "A machine with output has no key "
                + quoted
                + ". Its keys are start, transitions and, in a Moore machine, outputs."
                + Spelling.didYouMean(entry.key(), KEYS),
            entry.place());
      } else if (parts.put(key, entry.value()) != null) {
        throw new InputException(
            "duplicate-key",
            quoted + " says what an earlier key has said. Keep one of them.",
            entry.place());
      }
    }
    return parts;
  }

  /** A Moore cell is a state. A Mealy cell is q1/0, [q1, 0] or {to: q1, output: 0}. */
  private static void addArrow(String from, Node.Entry cell, boolean moore, Sketch sketch) {
    List<String> values =
        cell.value() instanceof Node.Mapping fields
            ? Stream.of(fields.get("to", "next", "state"), fields.get("output", "out", "write"))
                .flatMap(Optional::stream)
                .map(node -> node.asText("a value"))
                .toList()
            : cell.value().asList().stream().map(node -> node.asText("a state")).toList();
    if (values.size() == 1 && !sketch.has(values.get(0))) {
      values =
          Slash.in(values.get(0), Slash.SEPARATORS)
              .map(pair -> List.of(pair.before(), pair.output()))
              .orElse(values);
    }
    if (values.size() != (moore ? 1 : 2)) {
      throw new InputException(
          "no-output",
          moore
              ? "Name one state here, as in '0: q1'. The outputs stand under 'outputs'."
              : "Give a state and an output here, as in '0: q1/1'. For a Moore machine, add a line"
                  + " such as 'outputs: {q0: 0, q1: 1}'.",
          cell.place());
    }
    sketch.addArrow(
        from,
        moore ? List.of(cell.key()) : List.of(cell.key(), values.get(1)),
        values.get(0),
        cell.place());
  }
}
