package dev.nerode.syntax.tree;

/** The parsers of both the command line and the page, so that the two read a text alike. */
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
