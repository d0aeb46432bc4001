package org.verisim.query.batch;

import java.util.HashMap;
import java.util.Map;
import org.verisim.base.SeedStreams;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * Estimates how far a join spreads. Averages are weighted by size, because a join arrives at a hub
 * as often as the hub has links: one container of everything counts for more than many empty ones.
 *
 * <p>Source: our own, with value counts estimated from collisions in a sample. Invariant: an
 * estimate affects only the order of a join, never its result. Cost: one pass over a reference's
 * sources, or a bounded sample, on first use.
 */
final class FanOuts {
  private static final int SAMPLES = 4096;

  private final Graph graph;
  private final Map<Reference, Double> targets = new HashMap<>();
  private final Map<Attribute, Double> sharers = new HashMap<>();

  FanOuts(Graph graph) {
    this.graph = graph;
  }

  /** The targets of one source. */
  double targets(Reference reference) {
    return reference.bounds().isMany() ? targets.computeIfAbsent(reference, this::measure) : 1;
  }

  /** The values of one node. */
  double values(Attribute attribute) {
    return attribute.bounds().isMany() ? 2 : 1;
  }

  /** The nodes that have one value. */
  double sharers(Attribute attribute) {
    return sharers.computeIfAbsent(attribute, this::sample);
  }

  private double measure(Reference reference) {
    double links = 0;
    double squares = 0;
    for (NodeType type : reference.owner().concreteSubtypes()) {
      for (int i = graph.directCount(type) - 1; i >= 0; i--) {
        double degree = graph.degree(graph.directInstance(type, i), reference);
        links += degree;
        squares += degree * degree;
      }
    }
    return links == 0 ? 0 : squares / links;
  }

  /** Scales up the number of equal pairs in a sample, as in the birthday problem. */
  private double sample(Attribute attribute) {
    int nodes = graph.count(attribute.owner());
    int stride = nodes / SAMPLES + 1;
    Map<Object, Integer> seen = new HashMap<>();
    double pairs = 0;
    double values = 0;
    for (int first = 0; first + stride <= nodes; first += stride) {
      int node =
          graph.instance(attribute.owner(), first + Math.floorMod(SeedStreams.mix(first), stride));
      for (Object value : graph.values(node, attribute)) {
        pairs += seen.merge(value, 1, Integer::sum) - 1;
        values++;
      }
    }
    return values == 0 ? 1 : 1 + 2 * pairs * stride / values;
  }
}
