package dev.nerode.syntax.jvm;

import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.Parsers;

/** Parses with Jackson, which loads only when it is first used. */
public enum JvmParsers implements Parsers {
  INSTANCE;

  @Override
  public Node yaml(String text) {
    return YamlParser.parse(text);
  }

  @Override
  public Node json(String text) {
    return NodeBuilder.json(text);
  }
}
