package dev.nerode.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * An ordered tree with a label at each node, such as a parse tree. The nodes are in preorder, so a
 * node's parent is the nearest one before it that is less deep.
 */
public record Tree(List<Node> nodes) {
  /** A node; the root's depth is 0. */
  public record Node(String label, int depth) {}

  /** Whether the node at an index has no children. */
  public boolean isLeaf(int node) {
    return node + 1 == nodes.size() || nodes.get(node + 1).depth <= nodes.get(node).depth;
  }

  /** On one line, with each node's children in brackets: "S[a S[ε] b]". */
  public String bracketed() {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < nodes.size(); node++) {
      String label = nodes.get(node).label;
      int next = node + 1 < nodes.size() ? nodes.get(node + 1).depth : 0;
      text.append(label.equals("[") || label.equals("]") ? "'" + label + "'" : label)
          .append(isLeaf(node) ? "]".repeat(nodes.get(node).depth - next) : "[")
          .append(isLeaf(node) && node + 1 < nodes.size() ? " " : "");
    }
    return text.toString();
  }

  /** As lines of text: a first child stands right of its parent, and its siblings below it. */
  public List<String> outline() {
    boolean[] hasNextSibling = new boolean[nodes.size()];
    boolean[] open = new boolean[nodes.size() + 1];
    for (int node = nodes.size() - 1; node >= 0; node--) {
      int depth = nodes.get(node).depth;
      hasNextSibling[node] = open[depth];
      open[depth] = true;
      open[depth + 1] = false;
    }
    List<String> lines = new ArrayList<>();
    String[] margins = new String[nodes.size() + 1];
    margins[0] = "";
    StringBuilder line = new StringBuilder();
    for (int node = 0; node < nodes.size(); node++) {
      Node at = nodes.get(node);
      boolean more = hasNextSibling[node];
      if (node > 0 && isLeaf(node - 1)) {
        line.append(margins[at.depth]).append(more ? "  ├─ " : "  └─ ");
      } else if (node > 0) {
        line.append(more ? " ─┬─ " : " ─── ");
      }
      line.append(at.label);
      margins[at.depth + 1] =
          margins[at.depth]
              + (node == 0 ? "" : more ? "  │  " : "     ")
              + " ".repeat(at.label.length());
      if (isLeaf(node)) {
        lines.add(line.toString());
        line.setLength(0);
      }
    }
    return lines;
  }
}
