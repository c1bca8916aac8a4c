package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.Place;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A directed graph as Graphviz would draw it, with defaults applied.
 *
 * @param attributes those of the graph itself
 * @param nodes each node's attributes by its id, in order of first mention
 * @param places where each node is first mentioned
 * @param legend the nodes in subgraphs that are called a legend
 * @param captions the labels of the graph and its subgraphs
 * @param strict whether Graphviz merges parallel edges
 */
public record DotGraph(
    Map<String, String> attributes,
    Map<String, Map<String, String>> nodes,
    List<Edge> edges,
    Map<String, Place> places,
    Set<String> legend,
    List<Picture.Note> captions,
    boolean strict) {
  /** An edge between two ids. */
  public record Edge(String from, String to, Map<String, String> attributes, Place place) {}

  /** Whether the text starts as a graph does, comments aside. */
  public static boolean startsIn(String text) {
    return DotParser.recognises(text);
  }

  /** Parses a graph. In its texts, escapes and HTML are resolved, and a line break is LF. */
  public static DotGraph parse(String text) {
    return new DotParser(text).graph();
  }
}
