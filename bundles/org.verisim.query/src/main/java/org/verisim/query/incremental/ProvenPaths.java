package org.verisim.query.incremental;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.graph.Graph;

/**
 * The nodes known to lie on paths from, or to, a node that is asked about again and again, such as
 * a start state. A search for a new node then ends at its first neighbour.
 *
 * <p>Source: our own. Invariant: a proven node's path still exists; a lost step drops every proof
 * that could rest on it. Cost: constant for each proof and each look-up.
 */
final class ProvenPaths {
  private static final int ASKED_OFTEN = 8;
  private static final int CANDIDATES = 64;

  private final QueryEngine engine;
  private final CompiledQuery step;
  private final Map<Integer, Integer> successes = new HashMap<>();
  private final BitSet proven = new BitSet();

  /** The proven nodes in order, each with the graph's mark at its proof. */
  private final IntList order = new IntList();

  private long[] marks = new long[16];
  private int anchor = Graph.NONE;
  private boolean watching;

  ProvenPaths(QueryEngine engine, CompiledQuery step) {
    this.engine = engine;
    this.step = step;
  }

  /** The nodes proven for this end of a path, or null. */
  @Nullable BitSet of(int end) {
    return end == anchor ? proven : null;
  }

  /** Notes that a path joins the end and the other node. */
  void add(int end, int other) {
    if (end != anchor && end < other && engine.isLarge(engine.graph().size())) {
      if (successes.size() > CANDIDATES) {
        successes.clear();
      }
      if (successes.merge(end, 1, Integer::sum) > (anchor == Graph.NONE ? 1 : ASKED_OFTEN)) {
        anchorAt(end);
      }
    }
    if (end == anchor && !proven.get(other)) {
      if (order.size() == marks.length) {
        marks = Arrays.copyOf(marks, 2 * marks.length);
      }
      marks[order.size()] = engine.graph().mark();
      order.add(other);
      proven.set(other);
    }
  }

  private void anchorAt(int end) {
    anchor = end;
    successes.clear();
    order.clear();
    proven.clear();
    if (!watching) {
      watching = true;
      new ChangeTracer(engine, engine.viewTriggers())
          .watchLostSteps(step, ends -> forget(), this::forget);
    }
  }

  /**
   * Undoing spares the proofs that are older than the undone change; any other loss spares none.
   */
  private void forget() {
    long lost = engine.graph().isUndoing() ? engine.graph().mark() : 0;
    while (!order.isEmpty() && marks[order.size() - 1] >= lost) {
      proven.clear(order.removeLast());
    }
  }
}
