package dev.nerode.web.parse;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.format.tree.Node;
import dev.nerode.format.tree.Parsers;
import dev.nerode.format.tree.SyntaxFaults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** JSON, with every scalar as the text typed. */
final class JsonReader extends TextCursor {
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private int nodes;

  private JsonReader(String text) {
    super(text);
  }

  static Node read(String text) {
    return new JsonReader(text).document();
  }

  @Override
  InputException damaged() {
    return SyntaxFaults.json(place());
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
    Parsers.requireWithinLimits(depth, ++nodes);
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
    return takeWhile(character -> digit(character, 10) >= 0);
  }
}
