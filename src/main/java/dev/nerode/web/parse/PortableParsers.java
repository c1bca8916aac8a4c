package dev.nerode.web.parse;

import dev.nerode.format.tree.Node;
import dev.nerode.format.tree.Parsers;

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
