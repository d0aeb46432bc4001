package org.verisim.ui.charts.diagram;

import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.verisim.emf.LoadedModel;
import org.verisim.graph.schema.NodeType;

/** Lays out an excerpt with ELK's layered algorithm, so that containment runs left to right. */
final class DiagramLayout {
  static {
    // ELK cannot copy its options' default values until this service exists.
    LayoutMetaDataService.getInstance();
  }

  private final LoadedModel model;
  private final ElkNode root = ElkGraphUtil.createGraph();
  private final Map<Integer, ElkNode> nodes = new HashMap<>();

  private DiagramLayout(LoadedModel model) {
    this.model = model;
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    root.setProperty(
        LayeredOptions.PADDING, new ElkPadding(20 + DiagramDrawing.LEGEND.height, 20, 20, 20));
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 22.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 7.0);
  }

  static LaidOutDiagram of(LoadedModel model, ModelExcerpt excerpt) {
    return new DiagramLayout(model).layOut(excerpt);
  }

  private LaidOutDiagram layOut(ModelExcerpt excerpt) {
    for (ModelExcerpt.Part part : excerpt.parts()) {
      Dimension size = DiagramDrawing.sizeOf(ObjectCaption.of(model, part.node()));
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(size.width, size.height);
      nodes.put(part.node(), node);
    }
    List<ElkEdge> edges = excerpt.links().stream().map(this::edge).toList();
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());

    List<NodeType> classes =
        model.graph().schema().types().stream()
            .filter(t -> model.graph().directCount(t) > 0)
            .toList();
    List<LaidOutDiagram.Box> boxes = new ArrayList<>();
    for (ModelExcerpt.Part part : excerpt.parts()) {
      int node = part.node();
      int colour = classes.indexOf(model.graph().typeOf(node));
      boxes.add(
          new LaidOutDiagram.Box(
              node,
              ObjectCaption.of(model, node),
              colour,
              part.hiddenNeighbours(),
              area(nodes.get(node))));
    }
    List<LaidOutDiagram.Arrow> arrows = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      arrows.add(arrow(excerpt.links().get(i), edges.get(i)));
    }
    Dimension size =
        new Dimension(
            (int) Math.ceil(Math.max(DiagramDrawing.LEGEND.width, root.getWidth())),
            (int) Math.ceil(root.getHeight()));
    return new LaidOutDiagram(String.valueOf(model.file().getFileName()), size, boxes, arrows);
  }

  private ElkEdge edge(ModelExcerpt.Link link) {
    ElkNode source = nodes.get(link.source());
    ElkNode target = nodes.get(link.target());
    if (link.reference().isContainment()) {
      // Lines that leave through one port are drawn as one trunk with branches.
      ElkPort trunk =
          source.getPorts().isEmpty() ? ElkGraphUtil.createPort(source) : source.getPorts().get(0);
      ElkEdge branch = ElkGraphUtil.createSimpleEdge(trunk, target);
      branch.setProperty(LayeredOptions.PRIORITY_DIRECTION, 10);
      return branch;
    }
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(source, target);
    Dimension size = DiagramDrawing.sizeOf(link.reference().name());
    ElkGraphUtil.createLabel(link.reference().name(), edge).setDimensions(size.width, size.height);
    return edge;
  }

  private LaidOutDiagram.Arrow arrow(ModelExcerpt.Link link, ElkEdge edge) {
    List<Point2D> route = new ArrayList<>();
    ElkUtil.createVectorChain(edge.getSections().get(0))
        .forEach(point -> route.add(new Point2D.Double(point.x, point.y)));
    return new LaidOutDiagram.Arrow(
        identity(link.source()),
        link.reference().name(),
        identity(link.target()),
        link.reference().isContainment(),
        route,
        edge.getLabels().isEmpty() ? new Rectangle2D.Double() : area(edge.getLabels().get(0)));
  }

  private String identity(int node) {
    return model.graph().typeOf(node).name() + " " + (node + 1);
  }

  private static Rectangle2D area(ElkShape shape) {
    return new Rectangle2D.Double(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }
}
