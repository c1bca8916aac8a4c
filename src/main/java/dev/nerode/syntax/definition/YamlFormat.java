package dev.nerode.syntax.definition;

import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Line;
import dev.nerode.syntax.typed.Part;
import java.util.List;

/** Our own YAML: {@code start}, {@code accept}, and {@code transitions} by state and symbol. */
public final class YamlFormat implements DrawingFormat {

  /** Reads an automaton that stands inside another file, such as a bank. */
  public static Sketch read(Node automaton, Source source) {
    return new YamlAutomaton(source).readStrictly(automaton);
  }

  @Override
  public String name() {
    return "YAML";
  }

  @Override
  public boolean recognises(Source source) {
    if (source.isJson()) {
      return source.json().mapping().entries().stream()
          .anyMatch(entry -> Part.named(entry.key()).isPresent());
    }
    List<Line> lines = source.lines();
    boolean hasKey = false;
    for (int i = 0; i < lines.size(); i++) {
      Declaration key = Declaration.on(lines.get(i)).orElse(null);
      hasKey |= key != null && key.part() != Part.ALPHABET && lines.get(i).text().contains(":");
      if (key != null
          && key.part() == Part.TRANSITIONS
          && (key.value().startsWith("{")
              || (i + 1 < lines.size() && lines.get(i + 1).text().contains(":")))) {
        return true;
      }
    }
    // A table may have lines such as "Start: q0" around it.
    return hasKey && source.table().isEmpty();
  }

  @Override
  public Sketch read(Source source) {
    return new YamlAutomaton(source).read(source.tree());
  }
}
