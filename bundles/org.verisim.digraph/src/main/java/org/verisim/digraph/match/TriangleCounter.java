package org.verisim.digraph.match;

import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.digraph.LinkDirections;
import org.verisim.digraph.RandomChoices;

/**
 * The triangles through each node, kept up to date as edges come and go. Directed clustering is
 * Fagiolo's, 2007. An edge costs the smaller degree of its ends.
 *
 * <p>Invariant: every edge in {@code links} is in the wiring. The wiring may hold more, which do
 * not count.
 */
final class TriangleCounter {
  private static final int CLOSED = 0;
  private static final int DIRECTED = 1;
  private static final int NEIGHBOURS = 2;
  private static final int FIELDS = 3;

  final LinkDirections links;
  private final RewirableGraph wiring;

  /** For each node: its triangles, its directed triangles and its distinct neighbours. */
  private final long[][] counts;

  /** The changes since the last mark, each a node and its three fields. */
  private final IntList trail = new IntList();

  private Sums sums = new Sums();
  private Sums marked = new Sums();

  TriangleCounter(RewirableGraph wiring, Progress progress) {
    this.wiring = wiring;
    links = new LinkDirections(wiring.edges());
    counts = new long[FIELDS][wiring.nodes()];
    for (int edge = 0; edge < wiring.edges(); edge++) {
      RandomChoices.pulse(edge, progress);
      toggle(wiring.source(edge), wiring.target(edge), 1);
      mark();
    }
  }

  double clustering() {
    return Math.max(0, sums.clustering / wiring.nodes());
  }

  double directedClustering() {
    return Math.max(0, sums.directedClustering / wiring.nodes());
  }

  double transitivity() {
    return sums.paths == 0 ? 0 : sums.closed / (double) sums.paths;
  }

  double reciprocity() {
    return 2 - sums.neighbours / (double) wiring.edges();
  }

  /** Adds an edge if the sign is 1, and removes it if it is -1. */
  void toggle(int source, int target, int sign) {
    int linking = (links.between(source, target) & LinkDirections.BACK) != 0 ? 0 : sign;
    int small = wiring.degree(source) < wiring.degree(target) ? source : target;
    int large = source + target - small;
    int outgoing = wiring.out.size(small);
    int common = 0;
    int directed = 0;
    for (int index = wiring.degree(small) - 1; index >= 0; index--) {
      int third = wiring.neighbour(small, index);
      int far = links.between(large, third);
      int near = far == 0 ? 0 : links.between(small, third);
      // A neighbour in both directions is met twice, and counts as a target.
      if (index < outgoing ? (near & LinkDirections.FORTH) != 0 : near == LinkDirections.BACK) {
        int ways = Integer.bitCount(near) * Integer.bitCount(far);
        change(third, linking, sign * ways, 0);
        common++;
        directed += ways;
      }
    }
    change(source, linking * common, sign * directed, linking);
    change(target, linking * common, sign * directed, linking);
    if (sign > 0) {
      links.add(source, target);
    } else {
      links.remove(source, target);
    }
  }

  void mark() {
    trail.clear();
    marked = sums.copy();
  }

  /** Returns the counts, but not the links, to the last mark. */
  void rewind() {
    for (int at = 0; at < trail.size(); at += FIELDS + 1) {
      for (int field = 0; field < FIELDS; field++) {
        counts[field][trail.get(at)] -= trail.get(at + 1 + field);
      }
    }
    sums = marked;
    mark();
  }

  private void change(int node, int closed, int directed, int neighbours) {
    contribute(node, -1);
    counts[CLOSED][node] += closed;
    counts[DIRECTED][node] += directed;
    counts[NEIGHBOURS][node] += neighbours;
    contribute(node, 1);
    trail.add(node);
    trail.add(closed);
    trail.add(directed);
    trail.add(neighbours);
  }

  private void contribute(int node, int sign) {
    long neighbours = counts[NEIGHBOURS][node];
    long closed = counts[CLOSED][node];
    long paths = neighbours * (neighbours - 1) / 2;
    sums.neighbours += sign * neighbours;
    sums.paths += sign * paths;
    if (closed > 0) {
      long degree = wiring.degree(node);
      double possible = degree * (degree - 1.0) - 2.0 * (degree - neighbours);
      sums.closed += sign * closed;
      sums.clustering += sign * (closed / (double) paths);
      sums.directedClustering += sign * (counts[DIRECTED][node] / possible);
    }
  }

  private static final class Sums {
    double clustering;
    double directedClustering;
    long closed;
    long paths;
    long neighbours;

    Sums copy() {
      Sums copy = new Sums();
      copy.clustering = clustering;
      copy.directedClustering = directedClustering;
      copy.closed = closed;
      copy.paths = paths;
      copy.neighbours = neighbours;
      return copy;
    }
  }
}
