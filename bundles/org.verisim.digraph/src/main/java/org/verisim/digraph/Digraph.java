package org.verisim.digraph;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;

/** An immutable directed graph on the nodes from 0, without loops or repeated edges. */
public final class Digraph {
  /** The most nodes, and the most edges, that the arrays and {@link LinkDirections} can hold. */
  public static final int MOST = 1_000_000_000;

  private final int nodes;
  private final int[] sources;
  private final int[] targets;

  /** Takes over the arrays, which nobody may change afterwards. */
  public Digraph(int nodes, int[] sources, int[] targets) {
    this.nodes = nodes;
    this.sources = sources;
    this.targets = targets;
  }

  /** The graph of these pairs, less the loops and repeats among them. */
  public static Digraph simplified(
      int nodes, int pairs, IntUnaryOperator source, IntUnaryOperator target, Progress progress) {
    SimpleEdgeSet kept = new SimpleEdgeSet(pairs);
    for (int pair = 0; pair < pairs; pair++) {
      progress.poll(pair);
      kept.add(source.applyAsInt(pair), target.applyAsInt(pair));
    }
    return kept.toGraph(nodes);
  }

  /** Refuses a size that no graph has, or that is beyond us. */
  public static void requireSize(long nodes, long edges) {
    if (nodes > MOST || edges > MOST) {
      throw refusal("a digraph can have %,d nodes and as many edges at most; ask for fewer", MOST);
    } else if (nodes < 2 && edges > 0) {
      throw refusal("an edge needs 2 nodes, as there are no loops; ask for more nodes");
    } else if (edges > nodes * (nodes - 1)) {
      throw refusal(
          "%,d edges do not fit: without loops or duplicates, %,d nodes hold %,d at most; ask for fewer edges or more nodes",
          edges, nodes, nodes * (nodes - 1));
    }
  }

  /** The complaint about a request that cannot be met. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static InputException refusal(String format, Object... values) {
    return new InputException(Location.NOWHERE, String.format(Locale.ROOT, format, values));
  }

  public int nodes() {
    return nodes;
  }

  public int edges() {
    return sources.length;
  }

  public int source(int edge) {
    return sources[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  public int[] inDegrees() {
    return tally(targets);
  }

  public int[] outDegrees() {
    return tally(sources);
  }

  /** The number of nodes that have an edge, which are those that an edge list shows. */
  public int linkedNodes() {
    BitSet linked = new BitSet(nodes);
    for (int edge = 0; edge < edges(); edge++) {
      linked.set(sources[edge]);
      linked.set(targets[edge]);
    }
    return linked.cardinality();
  }

  private int[] tally(int[] ends) {
    int[] counts = new int[nodes];
    for (int node : ends) {
      counts[node]++;
    }
    return counts;
  }
}
