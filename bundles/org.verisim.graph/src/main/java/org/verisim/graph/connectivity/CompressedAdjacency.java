package org.verisim.graph.connectivity;

import org.verisim.base.IntList;

/** The edges of a digraph, sorted by source (compressed sparse rows). */
public final class CompressedAdjacency {
  private final int[] starts;
  private final int[] targets;

  public CompressedAdjacency(int nodes, IntList from, IntList to) {
    starts = new int[nodes + 1];
    targets = new int[from.size()];
    for (int i = 0; i < from.size(); i++) {
      starts[from.get(i)]++;
    }
    for (int node = 0; node < nodes; node++) {
      starts[node + 1] += starts[node];
    }
    for (int i = from.size() - 1; i >= 0; i--) {
      targets[--starts[from.get(i)]] = to.get(i);
    }
  }

  public int nodes() {
    return starts.length - 1;
  }

  public int edges() {
    return targets.length;
  }

  /** The first of the node's edges, which end where those of the next node start. */
  public int start(int node) {
    return starts[node];
  }

  public int target(int edge) {
    return targets[edge];
  }
}
