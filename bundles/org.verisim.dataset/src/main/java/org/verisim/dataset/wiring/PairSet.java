package org.verisim.dataset.wiring;

import org.verisim.base.SeedStreams;

/**
 * A set of pairs of ids, as 64-bit fingerprints with linear probing. Two pairs that share a
 * fingerprint cost one of them its place, and never let a repeat through.
 */
final class PairSet {
  private final long[] slots;
  private final int mask;

  PairSet(int capacity) {
    slots = new long[Integer.highestOneBit(capacity + 1) * 4];
    mask = slots.length - 1;
  }

  private static long fingerprint(long source, long target) {
    return SeedStreams.mix(source * 0x9E3779B97F4A7C15L + target) | Long.MIN_VALUE;
  }

  private int find(long print) {
    int at = (int) print & mask;
    while (slots[at] != 0 && slots[at] != print) {
      at = (at + 1) & mask;
    }
    return at;
  }

  boolean contains(long source, long target) {
    return slots[find(fingerprint(source, target))] != 0;
  }

  void add(long source, long target) {
    long print = fingerprint(source, target);
    slots[find(print)] = print;
  }

  void remove(long source, long target) {
    int hole = find(fingerprint(source, target));
    for (int at = (hole + 1) & mask; slots[at] != 0; at = (at + 1) & mask) {
      if (((at - (int) slots[at]) & mask) >= ((at - hole) & mask)) {
        slots[hole] = slots[at];
        hole = at;
      }
    }
    slots[hole] = 0;
  }
}
