package org.verisim.digraph;

import org.verisim.base.SeedStreams;

/**
 * Which way two nodes are linked, in one probe of a hash table. A slot holds an unordered pair and
 * a bit for each direction. It takes 13 bytes an edge, and never grows.
 */
public final class LinkDirections {
  /** The bit of {@link #between} for an edge from the first node to the second. */
  public static final int FORTH = 1;

  /** The bit for an edge from the second node to the first. */
  public static final int BACK = 2;

  private static final long BOTH = FORTH | BACK;

  /** Up to here the table fits a cache, so that a sparser one costs nothing and probes less. */
  private static final int SMALL = 1 << 14;

  private final long[] slots;

  public LinkDirections(int capacity) {
    slots = new long[(int) (capacity * 8L / 5) + 2 * Math.min(capacity, SMALL) + 4];
  }

  /** The bits of the edges between two nodes; 0 if there is none. */
  public int between(int first, int second) {
    int bits = (int) (slots[find(key(first, second))] & BOTH);
    return first < second ? bits : (bits >> 1 | bits << 1) & (int) BOTH;
  }

  public boolean has(int source, int target) {
    return (between(source, target) & FORTH) != 0;
  }

  /** Returns whether the edge is new. */
  public boolean add(int source, int target) {
    long key = key(source, target);
    int slot = find(key);
    long before = slots[slot];
    slots[slot] = before | key | bit(source, target);
    return slots[slot] != before;
  }

  /** Removes an edge that is there. */
  public void remove(int source, int target) {
    int gap = find(key(source, target));
    slots[gap] &= ~bit(source, target);
    if ((slots[gap] & BOTH) != 0) {
      return;
    }
    // Pull back the entries that would no longer be found across the gap.
    for (int slot = next(gap); slots[slot] != 0; slot = next(slot)) {
      int home = home(slots[slot] & ~BOTH);
      if (gap < slot ? (home <= gap || home > slot) : (home <= gap && home > slot)) {
        slots[gap] = slots[slot];
        gap = slot;
      }
    }
    slots[gap] = 0;
  }

  private int find(long key) {
    int slot = home(key);
    while (slots[slot] != 0 && (slots[slot] & ~BOTH) != key) {
      slot = next(slot);
    }
    return slot;
  }

  private int home(long key) {
    return (int) (((SeedStreams.mix(key) >>> 32) * slots.length) >>> 32);
  }

  private int next(int slot) {
    return slot + 1 == slots.length ? 0 : slot + 1;
  }

  private static long key(int first, int second) {
    return ((long) Math.min(first, second) << 32) | ((long) Math.max(first, second) << 2);
  }

  private static long bit(int source, int target) {
    return source < target ? FORTH : BACK;
  }
}
