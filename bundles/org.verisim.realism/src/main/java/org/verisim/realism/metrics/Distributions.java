package org.verisim.realism.metrics;

import java.util.List;
import java.util.stream.Stream;
import org.verisim.graph.Graph;

/**
 * The paper's five distributions over the nodes of one graph. Every histogram counts every node.
 *
 * @param participation the multiplex participation coefficient, as {@link Dimensions} scales it
 * @param nodeTypes the ids of the nodes' classes
 * @param dimensionalDegrees one for each of {@link Dimensions#names()}
 */
public record Distributions(
    Histogram outDegree,
    Histogram nodeActivity,
    Histogram participation,
    Histogram nodeTypes,
    List<Histogram> dimensionalDegrees) {

  public static Distributions of(Graph graph, Dimensions dimensions) {
    return new MetricTracker(graph, dimensions).distributions();
  }

  static Distributions empty(Dimensions dimensions) {
    return new Distributions(
        new Histogram(),
        new Histogram(),
        new Histogram(),
        new Histogram(),
        Stream.generate(Histogram::new).limit(dimensions.count()).toList());
  }

  /** The number of nodes. */
  public int size() {
    return (int) nodeTypes.total();
  }

  public double nodeTypeDistance(Distributions other) {
    return nodeTypes.manhattan(other.nodeTypes);
  }

  /** The Kolmogorov-Smirnov distance, averaged over the dimensions. */
  public double dimensionalDegreeDistance(Distributions other) {
    double sum = 0;
    for (int i = 0; i < dimensionalDegrees.size(); i++) {
      sum += dimensionalDegrees.get(i).ks(other.dimensionalDegrees.get(i));
    }
    return dimensionalDegrees.isEmpty() ? 0 : sum / dimensionalDegrees.size();
  }
}
