package org.verisim.dataset.structure;

import java.math.BigInteger;
import org.verisim.dataset.plan.Cardinality;
import org.verisim.values.random.FeistelPermutation;

/**
 * The sizes and rules that a structure must fit.
 *
 * @param oneType whether both ends are nodes of the same type
 * @param window about how many edges a window should have
 */
public record StructureBounds(
    long sources,
    long targets,
    long edges,
    boolean oneType,
    boolean directed,
    Cardinality cardinality,
    int window,
    long key) {
  /** A window is held in memory, at about 100 bytes an edge. */
  static final int MOST_IN_WINDOW = 1 << 23;

  /** Whether an edge from a to b is the same as one from b to a. */
  public boolean symmetric() {
    return oneType && !directed;
  }

  /** The most edges that there is room for. */
  public double capacity() {
    double pairs = (double) sources * (double) partners(targets) / (symmetric() ? 2 : 1);
    return switch (cardinality) {
      case MANY_TO_MANY -> pairs;
      case MANY_TO_ONE -> Math.min(pairs, (double) sources);
      case ONE_TO_MANY -> Math.min(pairs, (double) targets);
      case ONE_TO_ONE ->
          Math.min(pairs, (double) (symmetric() ? sources / 2 : Math.min(sources, targets)));
    };
  }

  /** How many of so many nodes one node may be joined to. */
  long partners(long nodes) {
    return oneType ? Math.max(0, nodes - 1) : nodes;
  }

  long windowsFor(long owners) {
    return Math.max(1, Math.min(owners, edges / window));
  }

  FeistelPermutation sourceIds() {
    return new FeistelPermutation(sources, key + 1);
  }

  /**
   * The one way round in which an undirected edge is made, so that two windows never both make it.
   * Each node leads in half of its pairs, and adding a number to both ids changes nothing.
   */
  public static boolean leads(long node, long other) {
    return (node < other) == ((node + other) % 2 == 0);
  }

  /** The share {@code part / whole} of a total, rounded down. */
  static long prorated(long total, long part, long whole) {
    return whole == 0
        ? 0
        : BigInteger.valueOf(total)
            .multiply(BigInteger.valueOf(part))
            .divide(BigInteger.valueOf(whole))
            .longValue();
  }
}
