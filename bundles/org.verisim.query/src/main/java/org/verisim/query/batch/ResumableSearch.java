package org.verisim.query.batch;

import org.verisim.base.IntList;
import org.verisim.graph.Graph;
import org.verisim.graph.connectivity.CompressedAdjacency;

/**
 * A breadth-first search that can be paused and resumed. Restarting costs what it had found.
 *
 * <p>Source: breadth-first search. Invariant: nodes are found once each, nearest first. Cost: the
 * edges of the nodes that were asked for.
 */
final class ResumableSearch {
  private final CompressedAdjacency edges;
  private final long[] seen;
  private final IntList found = new IntList();
  private int origin = Graph.NONE;
  private int expanded;
  private int edge;
  private int end;

  ResumableSearch(CompressedAdjacency edges) {
    this.edges = edges;
    seen = new long[edges.nodes() / Long.SIZE + 1];
  }

  /** Starts from the node, or keeps what is found if it started there last time. */
  void from(int node) {
    if (node != origin) {
      while (!found.isEmpty()) {
        seen[found.removeLast() / Long.SIZE] = 0;
      }
      origin = node;
      expanded = 0;
      edge = edges.start(node);
      end = edges.start(node + 1);
    }
  }

  /** Follows one more edge; false if none is left. */
  boolean advance() {
    while (edge == end) {
      if (expanded == found.size()) {
        return false;
      }
      int node = found.get(expanded++);
      edge = edges.start(node);
      end = edges.start(node + 1);
    }
    int target = edges.target(edge++);
    if (!hasFound(target)) {
      seen[target / Long.SIZE] |= 1L << target;
      found.add(target);
    }
    return true;
  }

  /** Whether a path of one or more edges to the node is known so far. */
  boolean hasFound(int node) {
    return (seen[node / Long.SIZE] & (1L << node)) != 0;
  }

  /** The reachable node at this place in the order of finding, or {@link Graph#NONE}. */
  int reached(int index) {
    while (found.size() <= index) {
      if (!advance()) {
        return Graph.NONE;
      }
    }
    return found.get(index);
  }
}
