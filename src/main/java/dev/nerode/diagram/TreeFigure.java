package dev.nerode.diagram;

import dev.nerode.graph.Tree;
import java.util.List;

/** A tree as SVG: the leaves side by side in their order, and each parent over its children. */
public final class TreeFigure {
  private static final double LEVEL = 44;
  private static final double GAP = 14;
  private static final double CLEARANCE = 11;

  private TreeFigure() {}

  /** An svg element for a page that holds {@link Svg#STYLE}. */
  public static String inline(Tree tree) {
    List<Tree.Node> nodes = tree.nodes();
    int[] parents = new int[nodes.size()];
    int[] latest = new int[nodes.size()];
    double[] left = new double[nodes.size()];
    double[] right = new double[nodes.size()];
    double width = 0;
    double widest = 0;
    for (int node = 0; node < nodes.size(); node++) {
      int depth = nodes.get(node).depth();
      latest[depth] = node;
      parents[node] = depth == 0 ? -1 : latest[depth - 1];
      // A leaf makes room for the labels of the nodes that have it as their first.
      widest = Math.max(widest, Lettering.width(label(nodes.get(node))) + GAP);
      left[node] = tree.isLeaf(node) ? width + widest / 2 : Double.MAX_VALUE;
      right[node] = tree.isLeaf(node) ? left[node] : 0;
      width += tree.isLeaf(node) ? widest : 0;
      widest = tree.isLeaf(node) ? 0 : widest;
    }
    Vector[] places = new Vector[nodes.size()];
    for (int node = nodes.size() - 1; node >= 0; node--) {
      places[node] = new Vector((left[node] + right[node]) / 2, nodes.get(node).depth() * LEVEL);
      if (node > 0) {
        left[parents[node]] = Math.min(left[parents[node]], places[node].x());
        right[parents[node]] = Math.max(right[parents[node]], places[node].x());
      }
    }
    StringBuilder svg = new StringBuilder();
    for (int node = 0; node < nodes.size(); node++) {
      if (node > 0) {
        svg.append("<path d=\"M")
            .append(point(places[parents[node]], CLEARANCE))
            .append('L')
            .append(point(places[node], -CLEARANCE))
            .append("\"/>");
      }
      Svg.text(
          svg, tree.isLeaf(node) ? "" : "name", places[node], Svg.escaped(label(nodes.get(node))));
    }
    double height = nodes.stream().mapToInt(Tree.Node::depth).max().orElse(0) * LEVEL;
    return Svg.element(
        svg.toString(),
        new Box(0, 0, width, height).grown(CLEARANCE + 2),
        "The parse tree " + tree.bracketed(),
        false);
  }

  private static String label(Tree.Node node) {
    return Lettering.cut(Lettering.shown(node.label()));
  }

  private static String point(Vector place, double down) {
    return Math.round(place.x()) + " " + Math.round(place.y() + down);
  }
}
