package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** YAML from the events of SnakeYAML, with scalars as typed and aliases and merges resolved. */
public final class YamlReader {
  /** A value, with its count of nodes and its depth once aliases are written out. */
  private record Measured(Node node, long size, int height) {}

  private final ParserImpl events;
  private final Map<String, Measured> anchors = new HashMap<>();
  private long nodes;

  private YamlReader(String text) {
    LoaderOptions options = new LoaderOptions();
    // Files are limited in size before they get here.
    options.setCodePointLimit(Integer.MAX_VALUE);
    events = new ParserImpl(new StreamReader(text), options);
  }

  /** The text's one document. A key given twice is a fault. */
  public static Node read(String text) {
    try {
      return new YamlReader(text).document();
    } catch (MarkedYAMLException e) {
      throw SyntaxFaults.yaml(e.getProblem(), placeOf(e.getProblemMark()));
    } catch (YAMLException e) {
      throw SyntaxFaults.yaml(null, firstUnprintable(text));
    }
  }

  /** SnakeYAML refuses a control character without saying on which line it is. */
  private static Place firstUnprintable(String text) {
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      if (!StreamReader.isPrintable(text.codePointAt(at))) {
        return Place.in(text, at);
      }
    }
    return Place.NOWHERE;
  }

  private Node document() {
    Node root = null;
    while (!events.checkEvent(Event.ID.StreamEnd)) {
      if (events.getEvent().is(Event.ID.DocumentStart)) {
        Node value = value(1).node();
        if (root == null) {
          root = value;
        } else if (!value.isBlank()) {
          throw SyntaxFaults.secondDocument(value.place());
        }
      }
    }
    return root == null ? new Node.Scalar("", Place.line(1)) : root;
  }

  private Measured value(int depth) {
    NodeEvent event = (NodeEvent) events.getEvent();
    Place place = placeOf(event.getStartMark());
    if (event.is(Event.ID.Alias)) {
      Measured anchored = anchors.get(event.getAnchor());
      if (anchored == null) {
        throw SyntaxFaults.unknownAlias(place);
      }
      nodes += anchored.size();
      TreeLimits.require(depth + anchored.height(), nodes);
      return anchored;
    }
    TreeLimits.require(depth, ++nodes);
    Measured value =
        event instanceof ScalarEvent scalar
            ? new Measured(new Node.Scalar(scalar.getValue(), place), 1, 1)
            : collection(event.is(Event.ID.MappingStart), depth, place);
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), value);
    }
    return value;
  }

  private Measured collection(boolean mapping, int depth, Place place) {
    long before = nodes;
    int height = 0;
    List<Node> items = new ArrayList<>();
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    List<Node.Entry> merged = new ArrayList<>();
    while (!events.checkEvent(mapping ? Event.ID.MappingEnd : Event.ID.SequenceEnd)) {
      ScalarEvent key = mapping ? key() : null;
      Measured member = value(depth + 1);
      height = Math.max(height, member.height());
      if (key == null) {
        items.add(member.node());
      } else if (merges(key, member.node())) {
        member.node().asList().forEach(row -> merged.addAll(row.asMapping("a merge").entries()));
      } else {
        SyntaxFaults.putOnce(
            entries, new Node.Entry(key.getValue(), member.node(), placeOf(key.getStartMark())));
      }
    }
    events.getEvent();
    // A mapping's own keys override merged ones, and an earlier merge overrides a later.
    merged.forEach(entry -> entries.putIfAbsent(entry.key(), entry));
    return new Measured(
        mapping
            ? new Node.Mapping(List.copyOf(entries.values()), place)
            : new Node.Sequence(List.copyOf(items), place),
        nodes - before + 1,
        height + 1);
  }

  /** In quotes, or before anything but mappings, {@code <<} is an ordinary key. */
  private static boolean merges(ScalarEvent key, Node value) {
    return key.isPlain()
        && key.getValue().equals("<<")
        && !value.asList().isEmpty()
        && value.asList().stream().allMatch(row -> row instanceof Node.Mapping);
  }

  private ScalarEvent key() {
    Event event = events.getEvent();
    if (event instanceof ScalarEvent key) {
      return key;
    }
    throw SyntaxFaults.yaml(null, placeOf(event.getEndMark()));
  }

  private static Place placeOf(Mark mark) {
    return Place.at(mark.getLine() + 1, mark.getColumn() + 1);
  }
}
