package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Parses YAML as people type it: with tabs, a title, and a word processor's quotes and dashes. */
public final class TypedYaml {
  private static final int[] TAB_WIDTHS = {2, 4, 8};

  private static final int MAX_CHARACTERS = 5_000_000;

  private TypedYaml() {}

  /** Lines keep their numbers. Tabs pass if every usual width that gives YAML gives the same. */
  public static Node parse(String text) {
    int tab = firstIndentingTab(text);
    if (tab < 0) {
      return parse(text, 0);
    }
    Node agreed = null;
    List<InputException> faults = new ArrayList<>();
    for (int width : TAB_WIDTHS) {
      Node node;
      try {
        node = parse(text, width);
      } catch (InputException e) {
        faults.add(e);
        continue;
      }
      if (agreed != null && !isSameShape(agreed, node)) {
        throw new InputException(
            "yaml-tabs",
            "Tabs and spaces are mixed, so it is not clear what is indented under what. Indent"
                + " with spaces only.",
            Place.in(text, tab));
      }
      agreed = agreed == null ? node : agreed;
    }
    if (agreed == null) {
      throw faults.get(0);
    }
    return agreed;
  }

  private static Node parse(String text, int tabWidth) {
    Node root = YamlReader.read(YamlTidier.tidied(text, tabWidth));
    if (characters(root) > MAX_CHARACTERS) {
      throw InputException.limit(
          "The file has more than "
              + English.grouped(MAX_CHARACTERS)
              + " characters, with its aliases written out. Hand in a smaller one.");
    }
    return root;
  }

  private static long characters(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().stream()
          .mapToLong(entry -> entry.key().length() + characters(entry.value()))
          .sum();
    }
    return node instanceof Node.Scalar scalar
        ? scalar.text().length()
        : node.asList().stream().mapToLong(TypedYaml::characters).sum();
  }

  private static int firstIndentingTab(String text) {
    boolean inIndent = true;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (inIndent && c == '\t') {
        return at;
      }
      inIndent = c == '\n' || (inIndent && Notation.isSpace(c));
    }
    return -1;
  }

  private static boolean isSameShape(Node first, Node second) {
    if (first instanceof Node.Scalar one && second instanceof Node.Scalar other) {
      return one.text().replace(" ", "").equals(other.text().replace(" ", ""));
    } else if (first instanceof Node.Sequence one && second instanceof Node.Sequence other) {
      return one.items().size() == other.items().size()
          && IntStream.range(0, one.items().size())
              .allMatch(i -> isSameShape(one.items().get(i), other.items().get(i)));
    }
    return first instanceof Node.Mapping one
        && second instanceof Node.Mapping other
        && one.entries().size() == other.entries().size()
        && IntStream.range(0, one.entries().size())
            .allMatch(
                i ->
                    one.entries().get(i).key().equals(other.entries().get(i).key())
                        && isSameShape(
                            one.entries().get(i).value(), other.entries().get(i).value()));
  }
}
