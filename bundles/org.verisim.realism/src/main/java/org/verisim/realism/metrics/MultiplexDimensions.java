package org.verisim.realism.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;

/**
 * A metamodel seen as a multiplex network, and the metrics of one node in it. Each value of a
 * stored reference is an edge, so a pair of opposites gives two and a link out of the model counts
 * at its source; each reference name is a dimension. A metric costs the references that touch the
 * node's class. Safe to share between threads.
 *
 * <p>Source: Szárnyas et al., "Towards the characterization of realistic models" (2016). Invariant:
 * a dimension's index is its name's place in sorted order. Cost: the classes with their inherited
 * references, to set up.
 */
public final class MultiplexDimensions {
  /** Fractions are counted in histograms as whole multiples of one over this. */
  public static final int FRACTION_SCALE = 100_000;

  private final Schema schema;
  private final List<String> names;
  private final Reference[][] outgoing;
  private final int[][] dimensions;
  private final Reference[][][] ends;

  public MultiplexDimensions(Schema schema) {
    this.schema = schema;
    List<Reference> stored =
        schema.references().stream()
            .filter(r -> !r.isDerived() && !r.owner().isErased() && !r.target().isErased())
            .toList();
    names = stored.stream().map(Reference::name).distinct().sorted().toList();
    int typeCount = schema.types().size();
    outgoing = new Reference[typeCount][];
    dimensions = new int[typeCount][];
    ends = new Reference[typeCount][][];
    List<Map<Integer, List<Reference>>> byType = new ArrayList<>();
    schema.types().forEach(type -> byType.add(new TreeMap<>()));
    for (Reference reference : stored) {
      int dimension = Collections.binarySearch(names, reference.name());
      for (Reference end : List.of(reference, reference.inverse())) {
        for (NodeType type : end.owner().concreteSubtypes()) {
          byType.get(type.id()).computeIfAbsent(dimension, unused -> new ArrayList<>()).add(end);
        }
      }
    }
    for (NodeType type : schema.types()) {
      Map<Integer, List<Reference>> touching = byType.get(type.id());
      outgoing[type.id()] =
          type.references().stream().filter(r -> !r.isDerived()).toArray(Reference[]::new);
      dimensions[type.id()] = touching.keySet().stream().mapToInt(Integer::intValue).toArray();
      ends[type.id()] =
          touching.values().stream()
              .map(list -> list.toArray(Reference[]::new))
              .toArray(Reference[][]::new);
    }
  }

  public Schema schema() {
    return schema;
  }

  /** The names, sorted. A dimension is an index into this list. */
  public List<String> names() {
    return names;
  }

  public int count() {
    return names.size();
  }

  /** The number of edges that leave the node. */
  public int outDegree(Graph graph, int node) {
    return degree(graph, node, outgoing[graph.typeOf(node).id()]);
  }

  /** The number of the node's incoming and outgoing edges in one dimension. */
  public int dimensionalDegree(Graph graph, int node, int dimension) {
    int type = graph.typeOf(node).id();
    int slot = Arrays.binarySearch(dimensions[type], dimension);
    return slot < 0 ? 0 : degree(graph, node, ends[type][slot]);
  }

  /** The number of dimensions in which the node has an edge. */
  public int nodeActivity(Graph graph, int node) {
    int active = 0;
    for (Reference[] dimension : ends[graph.typeOf(node).id()]) {
      active += degree(graph, node, dimension) > 0 ? 1 : 0;
    }
    return active;
  }

  /**
   * The multiplex participation coefficient times {@link #FRACTION_SCALE}: 0 if all of the node's
   * edges lie in one dimension, 1 if they spread evenly over all.
   */
  public int participation(Graph graph, int node) {
    double sum = 0;
    double squares = 0;
    for (Reference[] dimension : ends[graph.typeOf(node).id()]) {
      double degree = degree(graph, node, dimension);
      sum += degree;
      squares += degree * degree;
    }
    if (sum == 0 || count() < 2) {
      return 0;
    }
    return (int) Math.rint(FRACTION_SCALE * (1 - squares / (sum * sum)) * count() / (count() - 1));
  }

  /** The dimensions in which nodes of the class can have edges. Not to be changed. */
  int[] touching(int typeId) {
    return dimensions[typeId];
  }

  /** The node's degree in the dimension at that position of {@link #touching}. */
  int degreeInSlot(Graph graph, int node, int slot) {
    return degree(graph, node, ends[graph.typeOf(node).id()][slot]);
  }

  private static int degree(Graph graph, int node, Reference[] references) {
    int sum = 0;
    for (Reference reference : references) {
      sum += graph.degree(node, reference) + graph.externals(node, reference).size();
    }
    return sum;
  }
}
