package org.verisim.dataset.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.values.random.SplitMixStream;

/**
 * A graph in memory, without repeated edges, as sorted lists of targets. Building it costs a sort
 * of the edges. Clustering is estimated by wedge sampling (Seshadhri, Pinar and Kolda, 2013).
 */
public final class SimpleGraph {
  private static final int WEDGES = 16;

  private final int[] firstEdge;
  private final int[] targets;

  /** An edge is its source in the upper half of a long, and its target in the lower. */
  SimpleGraph(int sources, LongStream edges) {
    long[] sorted = edges.sorted().toArray();
    firstEdge = new int[sources + 1];
    IntList distinct = new IntList();
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        firstEdge[(int) (sorted[i] >> 32) + 1]++;
        distinct.add((int) sorted[i]);
      }
    }
    Arrays.parallelPrefix(firstEdge, Integer::sum);
    targets = distinct.toArray();
  }

  static long edge(int source, int target) {
    return (long) source << 32 | target;
  }

  /** With each edge both ways, and no loops. */
  public static SimpleGraph undirected(int nodes, int[] sources, int[] targets) {
    return new SimpleGraph(
        nodes,
        IntStream.range(0, 2 * sources.length)
            .filter(i -> sources[i / 2] != targets[i / 2])
            .mapToLong(
                i ->
                    i % 2 == 0
                        ? edge(sources[i / 2], targets[i / 2])
                        : edge(targets[i / 2], sources[i / 2])));
  }

  int sources() {
    return firstEdge.length - 1;
  }

  int edges() {
    return targets.length;
  }

  int firstEdge(int source) {
    return firstEdge[source];
  }

  int target(int edge) {
    return targets[edge];
  }

  int degree(int source) {
    return firstEdge[source + 1] - firstEdge[source];
  }

  /** The share of a node's pairs of neighbours that are joined, estimated from a few of them. */
  double clustering(int node, SplitMixStream dice) {
    int degree = degree(node);
    int closed = 0;
    for (int wedge = 0; wedge < WEDGES && degree > 1; wedge++) {
      int one = dice.index(degree);
      int a = targets[firstEdge[node] + one];
      int b = targets[firstEdge[node] + (one + 1 + dice.index(degree - 1)) % degree];
      closed += Arrays.binarySearch(targets, firstEdge[a], firstEdge[a + 1], b) >= 0 ? 1 : 0;
    }
    return closed / (double) WEDGES;
  }

  /** The mean over the nodes with two neighbours or more. */
  public double clustering(Progress progress) {
    SplitMixStream dice = new SplitMixStream();
    return IntStream.range(0, sources())
        .peek(progress::poll)
        .filter(node -> degree(node) > 1)
        .mapToDouble(node -> clustering(node, dice))
        .average()
        .orElse(0);
  }
}
