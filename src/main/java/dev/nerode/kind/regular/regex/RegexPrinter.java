package dev.nerode.kind.regular.regex;

import dev.nerode.kind.regular.regex.Regex.Kind;
import dev.nerode.text.Notation;
import java.util.Arrays;

/** Writes an expression in infix form, with no more brackets than it needs. */
final class RegexPrinter {
  private RegexPrinter() {}

  static String print(Regex regex) {
    int size = regex.size();
    // An operator's text goes before its right operand's first leaf; brackets go round a subtree.
    int[] firstLeaf = new int[size];
    int[] opened = new int[size];
    boolean[] closed = new boolean[size];
    String[] before = new String[size];
    Arrays.fill(before, "");
    String space = regex.names().hasNames() ? " " : "";
    for (int node = 0; node < size; node++) {
      Kind kind = regex.kind(node);
      firstLeaf[node] = node;
      for (int i = 0; i < kind.arity(); i++) {
        int operand = firstLeaf[node] - 1;
        firstLeaf[node] = firstLeaf[operand];
        if (binding(regex.kind(operand)) < binding(kind)) {
          opened[firstLeaf[operand]]++;
          closed[operand] = true;
        }
        if (kind.arity() == 2 && i == 0) {
          before[firstLeaf[operand]] = kind == Kind.UNION ? space + "|" + space : space;
        }
      }
    }
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < size; node++) {
      text.append(before[node]).append("(".repeat(opened[node]));
      text.append(own(regex, node)).append(closed[node] ? ")" : "");
    }
    return text.toString();
  }

  private static int binding(Kind kind) {
    return kind == Kind.UNION ? 0 : kind == Kind.CONCAT ? 1 : 2;
  }

  private static String own(Regex regex, int node) {
    return switch (regex.kind(node)) {
      case SYMBOL -> Signs.escaped(regex.symbolAt(node));
      case EMPTY_WORD -> Notation.EMPTY_WORD;
      case EMPTY_SET -> Notation.EMPTY_SET;
      case STAR -> "*";
      case PLUS -> "⁺";
      case OPTIONAL -> "?";
      case CONCAT, UNION -> "";
    };
  }
}
