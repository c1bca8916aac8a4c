package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The grammar of DOT. It recurses on subgraphs alone, to a limited depth. */
final class DotParser {
  /**
   * The attributes that bear on the automaton. Keeping no others keeps copies of defaults small.
   */
  private static final List<String> KEPT =
      List.of(
          "label",
          "xlabel",
          "taillabel",
          "headlabel",
          "texlbl",
          "shape",
          "style",
          "peripheries",
          "dir",
          "arrowhead",
          "color",
          "fillcolor",
          "penwidth",
          "alphabet");

  private static final int MOST_NODES = 50_000;
  private static final int LONGEST_VALUE = 1_000;

  /** The defaults inside a graph or subgraph. */
  private record Scope(
      Map<String, String> graph, Map<String, String> node, Map<String, String> edge, int depth) {}

  private final Cursor cursor;
  private final Map<String, String> attributes = new HashMap<>();
  private final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
  private final List<DotGraph.Edge> edges = new ArrayList<>();
  private final Map<String, Place> places = new HashMap<>();
  private final Set<String> legend = new HashSet<>();
  private final List<Picture.Note> captions = new ArrayList<>();

  DotParser(String text) {
    cursor = new Cursor(text);
  }

  static boolean recognises(String text) {
    DotParser parser = new DotParser(text);
    String word = parser.keyword();
    return text.contains("{")
        && List.of("digraph", "graph").contains(word.equals("strict") ? parser.keyword() : word);
  }

  DotGraph graph() {
    String first = keyword();
    boolean strict = first.equals("strict");
    if (!(strict ? keyword() : first).equals("digraph")) {
      throw fault("A graph's edges have no direction. Start with digraph, and write edges as ->.");
    }
    if (!sees("{")) {
      id();
    }
    block(new Scope(attributes, new HashMap<>(), new HashMap<>(), 0), "");
    skip(";");
    if (!cursor.atEnd()) {
      throw fault(
          "The graph has ended before this. Keep one graph in a file, and check its braces.");
    }
    return new DotGraph(attributes, nodes, edges, places, legend, captions, strict);
  }

  /** Reads statements between braces, and returns the nodes that they mention. */
  private Set<String> block(Scope outer, String name) {
    Place place = cursor.place();
    Scope scope =
        new Scope(
            outer.depth() == 0 ? attributes : new HashMap<>(),
            new HashMap<>(outer.node()),
            new HashMap<>(outer.edge()),
            outer.depth() + 1);
    TreeLimits.require(scope.depth(), 0);
    expect("{");
    Set<String> members = new LinkedHashSet<>();
    while (!skip("}")) {
      if (!skip(";")) {
        statement(scope, members);
      }
    }
    String caption = scope.graph().getOrDefault("label", "");
    if (scope.depth() > 1 && Wording.saysLegend(name + " " + caption)) {
      legend.addAll(members);
    } else if (!caption.isEmpty()) {
      captions.add(new Picture.Note(caption, null, place));
    }
    return members;
  }

  private void statement(Scope scope, Set<String> members) {
    Place place = cursor.place();
    boolean quoted = DotText.startsQuoted(cursor);
    String id = sees("{") ? null : id();
    String keyword = quoted || id == null ? "" : id.toLowerCase(Locale.ROOT);
    if (keyword.equals("node") || keyword.equals("edge")) {
      (keyword.equals("node") ? scope.node() : scope.edge()).putAll(attributeLists());
    } else if (keyword.equals("graph")) {
      scope.graph().putAll(attributeLists());
    } else if (id != null && skip("=")) {
      scope.graph().put(id, id());
    } else {
      List<Set<String>> ends = new ArrayList<>(List.of(end(id, quoted, scope, place)));
      while (skip("->") || skip("→") || skip("–>")) {
        boolean nextQuoted = DotText.startsQuoted(cursor);
        ends.add(end(sees("{") ? null : id(), nextQuoted, scope, place));
        TreeLimits.require(0, ends.size());
      }
      ends.forEach(members::addAll);
      apply(ends, attributeLists(), scope, place);
    }
  }

  private void apply(List<Set<String>> ends, Map<String, String> own, Scope scope, Place place) {
    if (ends.size() == 1) {
      ends.get(0).forEach(id -> nodes.computeIfAbsent(id, key -> new HashMap<>()).putAll(own));
      return;
    }
    Map<String, String> all = new HashMap<>(scope.edge());
    all.putAll(own);
    Map<String, String> shared = Map.copyOf(all);
    for (int i = 1; i < ends.size(); i++) {
      TreeLimits.require(0, edges.size() + (long) ends.get(i - 1).size() * ends.get(i).size());
      for (String from : ends.get(i - 1)) {
        for (String to : ends.get(i)) {
          edges.add(new DotGraph.Edge(from, to, shared, place));
        }
      }
    }
  }

  /** The nodes at one end of an edge: a subgraph, or a list of ids whose first has been read. */
  private Set<String> end(@Nullable String first, boolean quoted, Scope scope, Place place) {
    if (first == null || (!quoted && first.equalsIgnoreCase("subgraph"))) {
      return block(scope, sees("{") ? "" : id());
    }
    Set<String> ids = new LinkedHashSet<>();
    for (String id = first; id != null; id = skip(",") ? id() : null) {
      ids.add(id);
      places.putIfAbsent(id, place);
      nodes.computeIfAbsent(id, key -> new HashMap<>(scope.node()));
      if (nodes.size() > MOST_NODES) {
        throw InputException.limit(
            "The graph has more than "
                + English.grouped(MOST_NODES)
                + " nodes. Hand in a smaller one.");
      }
      while (skip(":")) {
        id();
      }
    }
    return ids.size() == 1 ? Set.of(first) : ids;
  }

  private Map<String, String> attributeLists() {
    Map<String, String> found = new HashMap<>();
    // One loop, because TeaVM 0.16 miscompiles a loop whose whole body is another.
    boolean open = skip("[");
    while (open) {
      if (skip("]")) {
        open = skip("[");
      } else {
        String key = id().toLowerCase(Locale.ROOT);
        if (!skip("=")) {
          throw fault(
              "An = is missing here. Put a label with several symbols in quotes: label=\"a,b\".");
        }
        String value = id();
        if (KEPT.contains(key) && value.length() > LONGEST_VALUE) {
          throw InputException.limit(
              "A label has more than "
                  + English.grouped(LONGEST_VALUE)
                  + " characters. Shorten it.");
        } else if (KEPT.contains(key)) {
          found.put(key, value);
        }
        if (!skip(",")) {
          skip(";");
        }
      }
    }
    return found;
  }

  private String id() {
    skipBlanks();
    if (sees("<")) {
      return DotText.html(cursor.bracketed('>'));
    } else if (DotText.startsQuoted(cursor)) {
      StringBuilder text = new StringBuilder(DotText.quoted(cursor));
      while (skip("+") && DotText.startsQuoted(cursor)) {
        text.append(DotText.quoted(cursor));
      }
      return text.toString();
    }
    String sign = !cursor.sees("->") && !cursor.sees("--") && cursor.skip("-") ? "-" : "";
    String word = word();
    if (word.isEmpty()) {
      throw fault(
          cursor.atEnd()
              ? "The graph is cut short. Add the closing brace."
              : "A name is missing here. Write edges as p -> q, and put other signs in quotes.");
    }
    return sign + word;
  }

  private String keyword() {
    skipBlanks();
    return word().toLowerCase(Locale.ROOT);
  }

  private String word() {
    return cursor.take(
        c ->
            Character.isLetterOrDigit(c)
                || c == '_'
                || c == '.'
                || (c >= 0x80 && "→–“”".indexOf(c) < 0 && !Notation.isSpace(c)));
  }

  private boolean sees(String sign) {
    skipBlanks();
    return cursor.sees(sign);
  }

  private boolean skip(String sign) {
    boolean found = sees(sign) && cursor.skip(sign);
    skipBlanks();
    return found;
  }

  private void expect(String sign) {
    if (!skip(sign)) {
      throw fault("A " + sign + " is missing here. Add it.");
    }
  }

  private void skipBlanks() {
    for (cursor.skipSpaces();
        cursor.sees("//") || cursor.sees("/*") || cursor.sees("#") || cursor.sees("```");
        cursor.skipSpaces()) {
      cursor.skipPast(cursor.skip("/*") ? "*/" : "\n");
    }
  }

  private InputException fault(String message) {
    return new InputException("dot-syntax", message, cursor.place());
  }
}
