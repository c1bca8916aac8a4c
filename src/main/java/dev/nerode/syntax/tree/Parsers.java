package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.text.English;

/** Builds trees from text. A fault is an {@code InputException} with its place. */
public interface Parsers {
  /** The deepest nesting that a parser accepts, so that walks over a tree may recurse. */
  int MAX_DEPTH = 100;

  /** The most values or elements of one tree, with YAML's aliases written out. */
  int MAX_NODES = 300_000;

  /** The root element. A DTD is refused, and nothing outside the text is read. */
  default Element xml(String text) {
    return XmlParser.parse(text);
  }

  /** The one document of a YAML text. A key given twice is a fault. */
  Node yaml(String text);

  /** The value of a JSON text; {@code null} is blank. A key given twice is a fault. */
  Node json(String text);

  /** Stops a parser that has gone past the limits. */
  static void requireWithinLimits(int depth, long nodes) {
    if (depth > MAX_DEPTH) {
      throw InputException.limit(
          "The file is nested more than "
              + MAX_DEPTH
              + " levels deep. Check its brackets and indentation.");
    } else if (nodes > MAX_NODES) {
      throw InputException.limit(
          "The file has more than "
              + English.grouped(MAX_NODES)
              + " values, with any aliases written out. Hand in a smaller one.");
    }
  }
}
