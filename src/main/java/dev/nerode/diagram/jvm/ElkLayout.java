package dev.nerode.diagram.jvm;

import dev.nerode.diagram.ColumnLayout;
import dev.nerode.diagram.Figure;
import dev.nerode.diagram.Link;
import dev.nerode.graph.Drawing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Places states from left to right with ELK's layered algorithm. The first call loads ELK, which
 * takes a few tenths of a second; later ones take milliseconds.
 */
public final class ElkLayout {
  private ElkLayout() {}

  /** The drawing with a new place for every state. */
  public static Drawing placed(Drawing drawing) {
    return Engine.placed(drawing);
  }

  /** A class of its own, so that naming {@link ElkLayout#placed} loads none of ELK. */
  private static final class Engine {
    static {
      LayoutMetaDataService.getInstance()
          .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    static synchronized Drawing placed(Drawing drawing) {
      ElkNode graph = emptyGraph();
      ElkNode[] nodes = new ElkNode[drawing.size()];
      // Cycles are broken by the order of the nodes, which keeps the start state on the left.
      for (int state : ColumnLayout.readingOrder(drawing)) {
        double diameter = 2 * Figure.radius(drawing.states().get(state));
        nodes[state] = ElkGraphUtil.createNode(graph);
        nodes[state].setDimensions(diameter, diameter);
      }
      Set<List<Integer>> joined = new HashSet<>();
      for (Link link : Link.of(drawing)) {
        if (!link.isLoop() && !joined.contains(List.of(link.to(), link.from()))) {
          joined.add(List.of(link.from(), link.to()));
          ElkGraphUtil.createSimpleEdge(nodes[link.from()], nodes[link.to()]);
        }
      }
      new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
      List<Drawing.State> states = new ArrayList<>();
      for (ElkNode node : nodes) {
        double radius = node.getWidth() / 2;
        Drawing.Point centre = new Drawing.Point(node.getX() + radius, node.getY() + radius);
        states.add(drawing.states().get(states.size()).at(centre));
      }
      return drawing.redrawn(states);
    }

    private static ElkNode emptyGraph() {
      ElkNode graph = ElkGraphUtil.createGraph();
      graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
      graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
      graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
      graph.setProperty(
          LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.BRANDES_KOEPF);
      graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 66.0);
      graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 30.0);
      graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 66.0);
      graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 66.0);
      return graph;
    }
  }
}
