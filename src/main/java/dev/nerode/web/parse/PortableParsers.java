package dev.nerode.web.parse;

import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.Parsers;

/** Builds the same trees as the JVM's parsers, and refuses the same texts. */
public enum PortableParsers implements Parsers {
  INSTANCE;

  @Override
  public Node yaml(String text) {
    return YamlReader.read(text);
  }

  @Override
  public Node json(String text) {
    return JsonReader.read(text);
  }
}
