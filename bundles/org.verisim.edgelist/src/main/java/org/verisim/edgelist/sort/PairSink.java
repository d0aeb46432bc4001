package org.verisim.edgelist.sort;

/** Takes edges between numbered nodes. */
@FunctionalInterface
public interface PairSink {
  void pair(int source, int target);
}
