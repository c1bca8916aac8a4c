package dev.nerode.syntax.definition;

import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.table.Table;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.RuleReader;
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
              .anyMatch(
                  entry -> Part.named(entry.key()).or(() -> YamlKeys.part(entry.key())).isPresent())
          || YamlAutomaton.unwrapped(source.tree()) != source.tree();
    }
    List<Line> lines = source.lines();
    boolean hasKey = false;
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).text();
      int colon = Math.max(0, text.indexOf(':'));
      Part key =
          Part.named(text.substring(0, colon).replace("\"", "").replace("{", "").strip())
              .orElse(null);
      hasKey |= key != null && key != Part.ALPHABET;
      if (key == Part.TRANSITIONS
          && (text.substring(colon + 1).strip().startsWith("{")
              || (i + 1 < lines.size() && lines.get(i + 1).text().contains(":")))
          && source.table().filter(Table::isEvident).isEmpty()) {
        return true;
      }
    }
    // A table may have lines such as "Start: q0" around it.
    return hasKey && source.table().isEmpty() && isPlainYaml(source);
  }

  /** Markdown has keys too, and YAML's faults would be a false cause for refusing it. */
  private static boolean isPlainYaml(Source source) {
    List<Line> lines = source.lines();
    return lines.stream()
            .noneMatch(line -> line.is(Line.Trait.EMPHASISED) || line.trimmed().startsWith("|"))
        && lines.stream()
            .allMatch(
                line ->
                    line.text().contains(":")
                        || line.withBullet().text().startsWith(" ")
                        || !RuleReader.hasArrow(line.text()))
        && 2
                * lines.stream()
                    .filter(line -> line.text().contains(":") || line.bullet().equals("-"))
                    .count()
            >= lines.size();
  }

  @Override
  public Sketch read(Source source) {
    return new YamlAutomaton(source).read(source.tree());
  }
}
