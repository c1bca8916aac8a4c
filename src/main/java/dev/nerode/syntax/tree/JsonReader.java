package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON, with every scalar as the text typed. */
public final class JsonReader {
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private static final int END = -1;

  private final String source;
  private int at;
  private int line = 1;
  private int lineStart;
  private int nodes;

  private JsonReader(String source) {
    this.source = source;
  }

  /** The text's value; {@code null} is blank. A key given twice is a fault. */
  public static Node read(String text) {
    return new JsonReader(text).document();
  }

  private Node document() {
    skipSpace();
    Node root = peek() == END ? new Node.Scalar("", Place.line(1)) : value(1);
    while (peek() != END) {
      Node more = value(1);
      if (!more.isBlank()) {
        throw SyntaxFaults.secondDocument(more.place());
      }
    }
    return root;
  }

  /** A value, and the space around it. */
  private Node value(int depth) {
    skipSpace();
    TreeLimits.require(depth, ++nodes);
    Place place = place();
    Node value;
    if (takes("{")) {
      Map<String, Node.Entry> entries = new LinkedHashMap<>();
      each("}", () -> SyntaxFaults.putOnce(entries, entry(depth)));
      value = new Node.Mapping(List.copyOf(entries.values()), place);
    } else if (takes("[")) {
      List<Node> items = new ArrayList<>();
      each("]", () -> items.add(value(depth + 1)));
      value = new Node.Sequence(List.copyOf(items), place);
    } else {
      value = new Node.Scalar(sees("\"") ? string() : literal(), place);
    }
    skipSpace();
    return value;
  }

  private void each(String closing, Runnable readMember) {
    skipSpace();
    if (!takes(closing)) {
      do {
        readMember.run();
      } while (takes(","));
      require(takes(closing));
    }
  }

  private Node.Entry entry(int depth) {
    skipSpace();
    Place place = place();
    String key = string();
    skipSpace();
    require(takes(":"));
    return new Node.Entry(key, value(depth + 1), place);
  }

  private String string() {
    require(takes("\""));
    StringBuilder text = new StringBuilder();
    while (!takes("\"")) {
      require(peek() >= ' ');
      if (takes("\\u")) {
        int unit = 0;
        for (int i = 0; i < 4; i++) {
          require(digit(peek(), 16) >= 0);
          unit = unit * 16 + digit(next(), 16);
        }
        text.append((char) unit);
      } else if (takes("\\")) {
        require(peek() != END && ESCAPES.indexOf(peek()) >= 0);
        text.append(ESCAPED.charAt(ESCAPES.indexOf(next())));
      } else {
        text.append(next());
      }
    }
    return text.toString();
  }

  private String literal() {
    for (String word : List.of("true", "false", "null")) {
      if (takes(word)) {
        return word.equals("null") ? "" : word;
      }
    }
    String number = (takes("-") ? "-" : "") + (takes("0") ? "0" : digits());
    number += takes(".") ? "." + digits() : "";
    if (sees("e") || sees("E")) {
      number += next() + (sees("+") || sees("-") ? String.valueOf(next()) : "") + digits();
    }
    return number;
  }

  private String digits() {
    require(digit(peek(), 10) >= 0);
    int from = at;
    while (digit(peek(), 10) >= 0) {
      at++;
    }
    return source.substring(from, at);
  }

  private static int digit(int character, int base) {
    return character < 0x80 ? Character.digit((char) character, base) : -1;
  }

  private void skipSpace() {
    while (peek() == ' ' || peek() == '\t' || peek() == '\r' || peek() == '\n') {
      if (next() == '\n') {
        line++;
        lineStart = at;
      }
    }
  }

  private int peek() {
    return at < source.length() ? source.charAt(at) : END;
  }

  private char next() {
    return source.charAt(at++);
  }

  private boolean sees(String expected) {
    return source.startsWith(expected, at);
  }

  /** Moves past {@code expected}, if it comes next. */
  private boolean takes(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  private void require(boolean condition) {
    if (!condition) {
      throw SyntaxFaults.json(place());
    }
  }

  private Place place() {
    return Place.at(line, at - lineStart + 1);
  }
}
