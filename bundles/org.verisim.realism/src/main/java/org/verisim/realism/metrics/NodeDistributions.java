package org.verisim.realism.metrics;

import java.util.List;
import java.util.stream.Stream;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;

/**
 * The paper's five distributions over the nodes of one graph. Every histogram counts every node.
 *
 * @param participation the multiplex participation coefficient, as {@link MultiplexDimensions}
 *     scales it
 * @param nodeTypes the ids of the nodes' classes
 * @param dimensionalDegrees one for each of {@link MultiplexDimensions#names()}
 */
public record NodeDistributions(
    Histogram outDegree,
    Histogram nodeActivity,
    Histogram participation,
    Histogram nodeTypes,
    List<Histogram> dimensionalDegrees) {

  public static NodeDistributions of(
      Graph graph, MultiplexDimensions dimensions, Progress progress) {
    return new MetricTracker(graph, dimensions, progress).distributions();
  }

  static NodeDistributions empty(MultiplexDimensions dimensions) {
    return new NodeDistributions(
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

  public double nodeTypeDistance(NodeDistributions other) {
    return nodeTypes.manhattan(other.nodeTypes);
  }

  /** The Kolmogorov-Smirnov distance, averaged over the dimensions. */
  public double dimensionalDegreeDistance(NodeDistributions other) {
    double sum = 0;
    for (int i = 0; i < dimensionalDegrees.size(); i++) {
      sum += dimensionalDegrees.get(i).ks(other.dimensionalDegrees.get(i));
    }
    return dimensionalDegrees.isEmpty() ? 0 : sum / dimensionalDegrees.size();
  }
}
