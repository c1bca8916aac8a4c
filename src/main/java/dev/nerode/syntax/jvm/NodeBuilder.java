package dev.nerode.syntax.jvm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.Parsers;
import dev.nerode.syntax.tree.SyntaxFaults;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jackson's tokens to {@link Node}s, within the limits of {@link Parsers}. */
class NodeBuilder {
  private final JsonParser parser;
  private long nodes;

  NodeBuilder(JsonParser parser) {
    this.parser = parser;
  }

  static Node json(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      return new NodeBuilder(parser).document();
    } catch (IOException e) {
      Place place =
          e instanceof JsonProcessingException fault ? placeOf(fault.getLocation()) : Place.NOWHERE;
      throw SyntaxFaults.json(place);
    }
  }

  static Place placeOf(@Nullable JsonLocation location) {
    return location == null
        ? Place.NOWHERE
        : Place.at(location.getLineNr(), location.getColumnNr());
  }

  final Node document() throws IOException {
    if (parser.nextToken() == null) {
      return new Node.Scalar("", Place.line(1));
    }
    Node root = value(1);
    while (parser.nextToken() != null) {
      Node more = value(1);
      if (!more.isBlank()) {
        throw SyntaxFaults.secondDocument(more.place());
      }
    }
    return root;
  }

  /** The value that starts at the current token. */
  Node value(int depth) throws IOException {
    count(depth, 1);
    Place place = placeOf(parser.currentTokenLocation());
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      return mapping(depth, place);
    } else if (parser.currentToken() != JsonToken.START_ARRAY) {
      return new Node.Scalar(scalarText(), place);
    }
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return new Node.Sequence(List.copyOf(items), place);
  }

  String scalarText() throws IOException {
    return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
  }

  /** Counts more nodes against the limits, and returns how many there are now. */
  final long count(int depth, long more) {
    nodes += more;
    Parsers.requireWithinLimits(depth, nodes);
    return nodes;
  }

  private Node mapping(int depth, Place place) throws IOException {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      Place keyPlace = placeOf(parser.currentTokenLocation());
      parser.nextToken();
      SyntaxFaults.putOnce(entries, new Node.Entry(key, value(depth + 1), keyPlace));
    }
    return new Node.Mapping(List.copyOf(entries.values()), place);
  }
}
