package org.verisim.query.incremental;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.graph.Graph;

/**
 * A breadth-first search along one direction of a query over two nodes.
 *
 * <p>Source: breadth-first search. Invariant: each node is expanded at most once after a start.
 * Cost: the steps out of the expanded nodes.
 */
final class SearchFrontier implements RuleSearch.Sink {
  private final QueryEngine engine;
  private final QuerySearch steps;
  private final @Nullable DirectStep direct;
  private final int farEnd;
  private final IntList found = new IntList();
  private int[] stamps = new int[0];
  private int stamp;
  private int expanded;
  private long work;
  private long workLimit;
  private @Nullable SearchFrontier opposite;
  private @Nullable BitSet goals;
  private boolean met;

  SearchFrontier(QueryEngine engine, CompiledQuery step, boolean forward) {
    steps = new QuerySearch(engine, step, List.of(forward ? 0 : 1));
    this.engine = engine;
    direct = DirectStep.of(step, forward ? 0 : 1);
    farEnd = forward ? 1 : 0;
  }

  /** Starts at a node. If it is not marked, it is found again when it lies on a cycle. */
  void start(int node, boolean marked, int graphSize) {
    if (stamps.length < graphSize || stamp == Integer.MAX_VALUE) {
      stamps = new int[graphSize * 2];
      stamp = 0;
    }
    stamp++;
    stamps[node] = marked ? stamp : 0;
    found.clear();
    found.add(node);
    expanded = 0;
    work = 0;
    met = false;
    goals = null;
  }

  /** Lets finding any of these nodes count as meeting the other search. */
  void endAt(@Nullable BitSet nodes) {
    goals = nodes;
  }

  /** The start, then the nodes found so far. */
  IntList found() {
    return found;
  }

  boolean isExhausted() {
    return expanded == found.size();
  }

  long work() {
    return work;
  }

  /** Finds the neighbours of the next node. */
  void expand() {
    expandToward(null);
  }

  /**
   * Like {@link #expand}, and tells whether it met the other search. It breaks off at a hub, to try
   * again once the other side has worked as much.
   */
  boolean expandToward(@Nullable SearchFrontier other) {
    opposite = other;
    workLimit = other == null ? Long.MAX_VALUE : 2 * other.work + 8;
    work++;
    engine.spendOnPath();
    int node = found.get(expanded);
    if (!(direct == null ? steps.run(node, this) : follow(direct, node))) {
      expanded++;
    }
    return met;
  }

  private boolean follow(DirectStep step, int node) {
    Graph graph = engine.graph();
    for (int i = 0, degree = step.degree(graph, node); i < degree; i++) {
      int target = step.target(graph, node, i);
      if (target != Graph.NONE && reach(target)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean accept(RuleSearch match) {
    return reach(match.parameter(farEnd));
  }

  /** Returns true to break off. */
  private boolean reach(int node) {
    met =
        (opposite != null && opposite.stamps[node] == opposite.stamp)
            || (goals != null && goals.get(node));
    if (stamps[node] != stamp) {
      stamps[node] = stamp;
      found.add(node);
    }
    return met || ++work > workLimit;
  }
}
