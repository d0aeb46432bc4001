package org.verisim.realism.metrics;

import java.util.Arrays;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;

/**
 * Triangles and clustering of a graph taken as simple and undirected: two different nodes are
 * neighbours if any link joins them.
 *
 * <p>Source: the forward algorithm (Schank and Wagner, 2005). Each edge is kept only at its end of
 * lower degree, so each triangle is found once and a hub is cheap. Cost: edges to the power 1.5.
 *
 * <p>Invariant: a triangle is counted from its corner of lowest degree alone.
 *
 * @param perNode the number of triangles at each node
 * @param clustering each node's share of pairs of neighbours that are neighbours themselves, times
 *     {@link MultiplexDimensions#FRACTION_SCALE}; 0 with fewer than two neighbours
 */
public record TriangleCensus(long count, Histogram perNode, Histogram clustering) {
  private static final int NODES_BETWEEN_POLLS = 4096;

  public static TriangleCensus of(Graph graph, Progress progress) {
    int[][] neighbours = neighbours(graph);
    long[] triangles = trianglesAtNodes(neighbours, progress);
    long[] clustering = new long[triangles.length];
    for (int node = 0; node < triangles.length; node++) {
      double pairs = neighbours[node].length * (neighbours[node].length - 1.0) / 2;
      clustering[node] =
          pairs > 0
              ? Math.round(MultiplexDimensions.FRACTION_SCALE * (triangles[node] / pairs))
              : 0;
    }
    return new TriangleCensus(
        Arrays.stream(triangles).sum() / 3, Histogram.of(triangles), Histogram.of(clustering));
  }

  private static long[] trianglesAtNodes(int[][] neighbours, Progress progress) {
    progress.checkCancelled();
    int[][] higher = new int[neighbours.length][];
    IntList kept = new IntList();
    for (int node = 0; node < higher.length; node++) {
      kept.clear();
      for (int other : neighbours[node]) {
        int order = Integer.compare(neighbours[other].length, neighbours[node].length);
        if (order > 0 || (order == 0 && other > node)) {
          kept.add(other);
        }
      }
      higher[node] = kept.toArray();
    }
    long[] triangles = new long[higher.length];
    int[] markedBy = new int[higher.length];
    Arrays.fill(markedBy, Graph.NONE);
    for (int first = 0; first < higher.length; first++) {
      if (first % NODES_BETWEEN_POLLS == 0) {
        progress.checkCancelled();
      }
      for (int second : higher[first]) {
        markedBy[second] = first;
      }
      for (int second : higher[first]) {
        for (int third : higher[second]) {
          if (markedBy[third] == first) {
            triangles[first]++;
            triangles[second]++;
            triangles[third]++;
          }
        }
      }
    }
    return triangles;
  }

  private static int[][] neighbours(Graph graph) {

    int[][] neighbours = new int[graph.size()][];
    int[] seenBy = new int[graph.size()];
    Arrays.fill(seenBy, Graph.NONE);
    IntList found = new IntList();
    for (int node = 0; node < neighbours.length; node++) {
      found.clear();
      seenBy[node] = node;
      for (Reference direction : graph.directions(graph.typeOf(node))) {
        for (int i = graph.degree(node, direction) - 1; i >= 0; i--) {
          int other = graph.target(node, direction, i);
          if (seenBy[other] != node) {
            seenBy[other] = node;
            found.add(other);
          }
        }
      }
      neighbours[node] = found.toArray();
    }
    return neighbours;
  }
}
