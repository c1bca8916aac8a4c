package dev.nerode.syntax.definition;

import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import java.util.stream.Stream;

/** The YAML of David Doty's simulator, which is ours under other keys. */
public final class DotyYamlFormat implements DrawingFormat {
  @Override
  public String name() {
    return "Doty's YAML";
  }

  @Override
  public boolean recognises(Source source) {
    return Stream.of("input_alphabet:", "start_state:", "delta:").allMatch(source.text()::contains);
  }

  @Override
  public Sketch read(Source source) {
    return new YamlAutomaton(source).read(source.tree());
  }
}
