package dev.nerode.format;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.format.tree.Element;
import dev.nerode.format.tree.Node;
import dev.nerode.format.tree.Parsers;
import dev.nerode.format.typed.Line;
import dev.nerode.format.typed.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One file while it is being read: its text, its trees (parsed once), and the warnings so far. */
final class Source {
  private final String text;
  private final Expectation expected;
  private final Parsers parsers;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private @Nullable Element xml;
  private @Nullable Node tree;
  private @Nullable List<Line> lines;
  private @Nullable Optional<Table> table;

  Source(String text, Expectation expected, Parsers parsers) {
    this.text = text;
    this.expected = expected;
    this.parsers = parsers;
  }

  String text() {
    return text;
  }

  Expectation expected() {
    return expected;
  }

  boolean isXml() {
    return text.stripLeading().startsWith("<");
  }

  boolean isJson() {
    String stripped = text.stripLeading();
    return stripped.startsWith("{") && stripped.substring(1).stripLeading().startsWith("\"");
  }

  Element xml() {
    if (xml == null) {
      xml = parsers.xml(text);
    }
    return xml;
  }

  /** The text as JSON if it looks like that, else as YAML. */
  Node tree() {
    if (tree == null) {
      tree = isJson() ? parsers.json(text) : parsers.yaml(text);
    }
    return tree;
  }

  /** The lines that hold something. */
  List<Line> lines() {
    if (lines == null) {
      lines = Line.contentOf(text);
    }
    return lines;
  }

  Optional<Table> table() {
    if (table == null) {
      table = Table.find(lines(), expected.alphabet());
    }
    return table;
  }

  void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }
}
