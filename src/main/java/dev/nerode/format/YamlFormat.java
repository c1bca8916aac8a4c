package dev.nerode.format;

import dev.nerode.automata.Alphabet;
import dev.nerode.diagnostic.InputException;
import dev.nerode.format.tree.Node;
import dev.nerode.format.tree.Parsers;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Our own YAML: {@code start}, {@code accept}, and {@code transitions} by state and symbol. */
public final class YamlFormat implements AnswerFormat {
  private static final List<String> KEYS =
      List.of("start", "accept", "transitions", "states", "alphabet", "version");
  private static final Pattern KEY_LINE =
      Pattern.compile("(?im)^[ \\t{]*[\"']?(start|accept|transitions)[\"']?[ \\t]*:");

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
    return KEY_LINE.matcher(source.text()).find();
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
    sketch.declare(
        Alphabet.of(
            listed(root, "alphabet").stream()
                .map(symbol -> symbol.asText("a symbol"))
                .collect(Collectors.joining())));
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
