package org.verisim.dataset.structure;

/** The edges of one window, as a structure adds them. */
public final class EdgePairs {
  private final long[] sources;
  private final long[] targets;
  private int size;
  private int local;

  public EdgePairs(int capacity) {
    sources = new long[capacity];
    targets = new long[capacity];
  }

  public void add(long source, long target) {
    sources[size] = source;
    targets[size++] = target;
  }

  public int size() {
    return size;
  }

  /** How many more it must get. */
  public int room() {
    return sources.length - size;
  }

  public long source(int edge) {
    return sources[edge];
  }

  public long target(int edge) {
    return targets[edge];
  }

  /** Marks the edges so far as those of communities, which are the last to be rewired. */
  void markLocal() {
    local = size;
  }

  public int local() {
    return local;
  }
}
