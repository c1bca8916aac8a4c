package dev.nerode.format;

import dev.nerode.diagnostic.InputException;
import dev.nerode.format.tree.Node;
import dev.nerode.format.tree.Parsers;
import dev.nerode.format.typed.Declaration;
import dev.nerode.format.typed.Line;
import dev.nerode.format.typed.Part;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import java.util.List;

/** Our own YAML: {@code start}, {@code accept}, and {@code transitions} by state and symbol. */
public final class YamlFormat implements AnswerFormat {
  private static final List<String> KEYS =
      List.of("start", "accept", "transitions", "states", "alphabet", "version");

  YamlFormat() {}

  /** Reads an automaton that stands inside another file, such as a bank. */
  public static Reading read(Node automaton, Expectation expected, Parsers parsers) {
    Source source = new Source("", expected, parsers);
    return new Reading(read(automaton, source), "YAML", source.diagnostics());
  }

  @Override
  public String name() {
    return "YAML";
  }

  @Override
  public boolean recognises(Source source) {
    List<Line> lines = source.lines();
    boolean hasKey = false;
    for (int i = 0; i < lines.size(); i++) {
      Declaration key = Declaration.on(lines.get(i)).orElse(null);
      hasKey |= key != null && lines.get(i).text().contains(":");
      if (key != null
          && key.part() == Part.TRANSITIONS
          && (key.value().startsWith("{")
              || (i + 1 < lines.size() && lines.get(i + 1).text().contains(":")))) {
        return true;
      }
    }
    return source.isJson() || (hasKey && source.table().isEmpty());
  }

  @Override
  public Answer read(Source source) {
    return read(source.tree(), source);
  }

  private static Answer read(Node node, Source source) {
    Node.Mapping root = node.asMapping("an automaton");
    for (Node.Entry entry : root.entries()) {
      if (!KEYS.contains(Node.Mapping.folded(entry.key()))) {
        throw new InputException(
            "unknown-key",
            "An automaton has no key '"
                + Notation.shortened(entry.key())
                + "'. Its keys are start, accept and transitions."
                + Spelling.didYouMean(entry.key(), KEYS),
            entry.place());
      }
    }
    Sketch sketch = new Sketch(source);
    listed(root, "alphabet")
        .forEach(symbol -> sketch.declare(List.of(symbol.asText("a symbol")), symbol.place()));
    listed(root, "states").forEach(state -> sketch.mention(state.asText("a state")));
    List<Node.Entry> rows =
        root.get("transitions")
            .map(table -> table.asMapping("the transitions").entries())
            .orElse(List.of());
    rows.forEach(row -> sketch.mention(row.key()));
    for (Node.Entry row : rows) {
      for (Node.Entry cell : row.value().asMapping("a state's transitions").entries()) {
        for (Node target : cell.value().asList()) {
          sketch.mention(target.asText("a state"));
          sketch.addArrow(
              row.key(),
              cell.key().equals("eps") ? "" : cell.key(),
              target.asText("a state"),
              cell.place());
        }
      }
    }
    for (Node start : listed(root, "start")) {
      if (rows.isEmpty()) {
        sketch.mention(start.asText("a state"));
      }
      sketch.markStart(start.asText("a state"), start.place());
    }
    listed(root, "accept")
        .forEach(state -> sketch.markAccepting(state.asText("a state"), state.place()));
    return new Answer.Automaton(sketch.finish("Add a line such as 'start: q0'."));
  }

  private static List<Node> listed(Node.Mapping root, String key) {
    return root.get(key).map(Node::asList).orElse(List.of());
  }
}
