package dev.nerode.syntax.jvm;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.SyntaxFaults;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** YAML to {@link Node}s, with scalars as typed and aliases resolved. */
final class YamlParser extends NodeBuilder {
  private record Anchored(Node node, long size, int depth) {}

  private final EventParser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();

  private YamlParser(EventParser parser) {
    super(parser);
    this.parser = parser;
  }

  static Node parse(String text) {
    try (EventParser parser = (EventParser) new EventFactory().createParser(text)) {
      return new YamlParser(parser).document();
    } catch (IOException e) {
      throw fault(e);
    }
  }

  private static InputException fault(IOException e) {
    if (e.getCause() instanceof MarkedYAMLException marked) {
      Mark mark = marked.getProblemMark();
      return SyntaxFaults.yaml(
          marked.getProblem(), Place.at(mark.getLine() + 1, mark.getColumn() + 1));
    }
    return SyntaxFaults.yaml(
        null,
        e instanceof JsonProcessingException fault ? placeOf(fault.getLocation()) : Place.NOWHERE);
  }

  @Override
  Node value(int depth) throws IOException {
    String anchor = parser.event() instanceof NodeEvent event ? event.getAnchor() : null;
    if (parser.isCurrentAlias()) {
      Anchored anchored = anchors.get(anchor);
      if (anchored == null) {
        throw SyntaxFaults.unknownAlias(placeOf(parser.currentTokenLocation()));
      }
      count(depth + anchored.depth(), anchored.size());
      return anchored.node();
    }
    long before = count(depth, 0);
    Node node = super.value(depth);
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, count(depth, 0) - before, height(node)));
    }
    return node;
  }

  @Override
  String scalarText() {
    return parser.event() instanceof ScalarEvent scalar ? scalar.getValue() : "";
  }

  private static int height(Node node) {
    List<Node> children =
        node instanceof Node.Mapping mapping
            ? mapping.entries().stream().map(Node.Entry::value).toList()
            : node instanceof Node.Sequence sequence ? sequence.items() : List.of();
    return 1 + children.stream().mapToInt(YamlParser::height).max().orElse(0);
  }

  /** Jackson hides a scalar's anchor and retypes its text; the event underneath has both. */
  private static final class EventParser extends YAMLParser {
    EventParser(IOContext context, Reader reader) {
      super(context, 0, 0, options(), null, reader);
    }

    /** Files are limited in size before they get here. */
    private static LoaderOptions options() {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Integer.MAX_VALUE);
      return options;
    }

    Event event() {
      return _lastEvent;
    }
  }

  private static final class EventFactory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      return new EventParser(context, reader);
    }
  }
}
