package org.verisim.graph.connectivity;

import java.util.BitSet;
import org.verisim.base.IntList;

/**
 * The strongly connected components of a digraph (Tarjan 1972, with explicit stacks). They are
 * numbered so that no edge leads to a higher number. Costs linear time.
 */
public final class TarjanComponents {
  private static final int OPEN = -1;

  private final CompressedAdjacency edges;
  private final int[] component;
  private final int[] order;
  private final int[] low;
  private final int[] lastBelow;
  private final BitSet onCycle = new BitSet();
  private final IntList unassigned = new IntList();
  private final IntList path = new IntList();
  private final IntList nextEdges = new IntList();
  private int visited;
  private int count;

  public TarjanComponents(CompressedAdjacency edges) {
    this.edges = edges;
    component = new int[edges.nodes()];
    order = new int[edges.nodes()];
    low = new int[edges.nodes()];
    lastBelow = new int[edges.nodes()];
    for (int node = 0; node < edges.nodes(); node++) {
      if (order[node] == 0) {
        explore(node);
      }
    }
  }

  public int of(int node) {
    return component[node];
  }

  /**
   * Whether the depth-first search came to the second node by way of the first, which proves a
   * path.
   */
  public boolean ledTo(int source, int target) {
    return order[source] < order[target] && order[target] <= lastBelow[source];
  }

  public boolean isOnCycle(int node) {
    return onCycle.get(node);
  }

  private void explore(int start) {
    enter(start);
    while (!path.isEmpty()) {
      int top = path.size() - 1;
      int node = path.get(top);
      int edge = nextEdges.get(top);
      if (edge == edges.start(node + 1)) {
        leave(node);
        continue;
      }
      int target = edges.target(edge);
      if (order[target] == 0) {
        // The edge is looked at again after the return, to take over the target's low link.
        enter(target);
        continue;
      }
      nextEdges.set(top, edge + 1);
      if (component[target] == OPEN) {
        low[node] = Math.min(low[node], low[target]);
        onCycle.set(node);
      }
    }
  }

  private void enter(int node) {
    order[node] = ++visited;
    low[node] = visited;
    component[node] = OPEN;
    unassigned.add(node);
    path.add(node);
    nextEdges.add(edges.start(node));
  }

  private void leave(int node) {
    path.removeLast();
    nextEdges.removeLast();
    lastBelow[node] = visited;
    if (low[node] == order[node]) {
      while (component[node] == OPEN) {
        component[unassigned.removeLast()] = count;
      }
      count++;
    }
  }
}
