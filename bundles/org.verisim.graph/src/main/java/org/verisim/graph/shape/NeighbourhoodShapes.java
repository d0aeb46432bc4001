package org.verisim.graph.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.verisim.base.SeedStreams;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.ValueKind;

/**
 * Hashes each node's neighbourhood by colour refinement (Weisfeiler and Leman 1968).
 *
 * <p>A node's shape at range 0 is its class. At range r + 1 it is its shape at range r together
 * with the (direction, reference, shape at range r) of its neighbours. Shapes depend on names
 * alone, never on order, strings or numbers, so they compare across graphs and runs. Each range
 * costs one pass over the links.
 */
public final class NeighbourhoodShapes {
  /** What a shape takes into account beyond the sets of neighbours. */
  public enum Detail {
    /** How many neighbours there are of each sort. */
    COUNTS,
    /** The values of enumerations and booleans, and which object outside a link leads to. */
    VALUES
  }

  /** A fingerprint looks further in a small graph, spending about so many visits of nodes. */
  private static final int FINGERPRINT_VISITS = 200_000;

  private static final int LEAST_RANGE = 2;
  private static final int GREATEST_RANGE = 24;

  private final Graph graph;
  private final Set<Detail> details;
  private final Reference[][] directionsByType;
  private final long[] directionLabels;
  private long[] neighbours = new long[16];

  /** The shapes of a graph that does not change meanwhile, for one thread. */
  public NeighbourhoodShapes(Graph graph, Detail... details) {
    this.graph = graph;
    this.details = Set.of(details);
    List<Reference> directions = graph.schema().directions();
    directionLabels = directions.stream().mapToLong(NeighbourhoodShapes::label).toArray();
    directionsByType = new Reference[graph.schema().types().size()][];
    for (NodeType type : graph.schema().types()) {
      if (graph.directCount(type) > 0) {
        directionsByType[type.id()] = graph.directions(type).toArray(Reference[]::new);
      }
    }
  }

  /**
   * A hash of the whole graph. Graphs with different fingerprints are not isomorphic, even with
   * order, strings and numbers ignored. Rarely, graphs that differ get the same one.
   */
  public static long fingerprint(Graph graph) {
    int affordable =
        Math.min(graph.nodeCount(), FINGERPRINT_VISITS / Math.max(1, graph.nodeCount()));
    int range = Math.max(LEAST_RANGE, Math.min(GREATEST_RANGE, affordable));
    return Arrays.stream(new NeighbourhoodShapes(graph, Detail.COUNTS, Detail.VALUES).at(range))
        .sum();
  }

  /** Each node's shape at a range; 0 for a deleted one. */
  public long[] at(int range) {
    long[] shapes = labels();
    for (int i = 0; i < range; i++) {
      shapes = refine(shapes);
    }
    return shapes;
  }

  /** Each node's shape at the next range. */
  public long[] refine(long[] shapes) {
    boolean counted = details.contains(Detail.COUNTS);
    long[] refined = new long[shapes.length];
    for (int node = 0; node < shapes.length; node++) {
      if (!graph.exists(node)) {
        continue;
      }
      int count = collectNeighbours(node, shapes);
      if (!counted) {
        Arrays.sort(neighbours, 0, count);
      }
      long sum = 0;
      for (int i = 0; i < count; i++) {
        if (counted || i == 0 || neighbours[i] != neighbours[i - 1]) {
          sum += neighbours[i];
        }
      }
      refined[node] = SeedStreams.derive(shapes[node], sum);
    }
    return refined;
  }

  private int collectNeighbours(int node, long[] shapes) {
    int count = 0;
    for (Reference direction : directionsByType[graph.typeOf(node).id()]) {
      int degree = graph.degree(node, direction);
      List<ExternalTarget> externals = graph.externals(node, direction);
      if (count + degree + externals.size() > neighbours.length) {
        neighbours = Arrays.copyOf(neighbours, 2 * (count + degree + externals.size()));
      }
      for (int i = 0; i < externals.size(); i++) {
        ExternalTarget outside = externals.get(i);
        String name = details.contains(Detail.VALUES) ? outside.uri() : outside.type().name();
        neighbours[count++] = SeedStreams.derive(directionLabels[direction.id()], hash(name));
      }
      for (int i = 0; i < degree; i++) {
        long shape = shapes[graph.target(node, direction, i)];
        neighbours[count++] = SeedStreams.mix(directionLabels[direction.id()] + shape);
      }
    }
    return count;
  }

  private long[] labels() {
    long[] labels = new long[graph.size()];
    for (NodeType type : graph.schema().types()) {
      long label = hash(type.name());
      for (int i = 0; i < graph.directCount(type); i++) {
        labels[graph.directInstance(type, i)] = label;
      }
    }
    if (details.contains(Detail.VALUES)) {
      graph.schema().attributes().forEach(attribute -> addValues(attribute, labels));
    }
    return labels;
  }

  private void addValues(Attribute attribute, long[] labels) {
    ValueKind kind = attribute.type().kind();
    if (attribute.isDerived() || (kind != ValueKind.ENUM && kind != ValueKind.BOOLEAN)) {
      return;
    }
    long name = hash(attribute.name());
    for (NodeType type : attribute.owner().concreteSubtypes()) {
      for (int i = graph.directCount(type) - 1; i >= 0; i--) {
        int node = graph.directInstance(type, i);
        for (Object value : graph.values(node, attribute)) {
          labels[node] += SeedStreams.derive(name, hash(value.toString()));
        }
      }
    }
  }

  private static long label(Reference direction) {
    return SeedStreams.derive(hash(direction.name()), hash(direction.inverse().name()));
  }

  private static long hash(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = SeedStreams.mix(hash + text.charAt(i));
    }
    return hash;
  }
}
