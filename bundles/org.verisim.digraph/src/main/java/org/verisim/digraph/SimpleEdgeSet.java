package org.verisim.digraph;

import java.util.Arrays;

/** The edges of a graph in the making, which refuse loops and repeats. */
public final class SimpleEdgeSet {
  private final int[] sources;
  private final int[] targets;
  private final LinkDirections links;
  private int size;

  public SimpleEdgeSet(int capacity) {
    sources = new int[capacity];
    targets = new int[capacity];
    links = new LinkDirections(capacity);
  }

  /** Returns whether the edge was taken. */
  public boolean add(int source, int target) {
    if (source == target || !links.add(source, target)) {
      return false;
    }
    sources[size] = source;
    targets[size++] = target;
    return true;
  }

  /** Turns an edge to another target, unless that makes a loop or a repeat. */
  public boolean turn(int edge, int target) {
    if (sources[edge] == target || !links.add(sources[edge], target)) {
      return false;
    }
    links.remove(sources[edge], targets[edge]);
    targets[edge] = target;
    return true;
  }

  /** Exchanges the targets of two edges, unless that makes a loop or a repeat. */
  public void exchange(int first, int second) {
    int target = targets[first];
    if (admits(sources[second], target) && turn(first, targets[second])) {
      turn(second, target);
    }
  }

  /** Whether {@link #add} would take this edge. */
  public boolean admits(int source, int target) {
    return source != target && !links.has(source, target);
  }

  public int size() {
    return size;
  }

  /** How many more fit. */
  public int room() {
    return sources.length - size;
  }

  public int source(int edge) {
    return sources[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  /** Ends the making. */
  public Digraph toGraph(int nodes) {
    return room() == 0
        ? new Digraph(nodes, sources, targets)
        : new Digraph(nodes, Arrays.copyOf(sources, size), Arrays.copyOf(targets, size));
  }
}
