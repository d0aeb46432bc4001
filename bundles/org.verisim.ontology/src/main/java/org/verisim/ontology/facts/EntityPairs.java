package org.verisim.ontology.facts;

import java.util.Arrays;
import org.verisim.base.SeedStreams;

/** Distinct ordered pairs of entities, in the order of their arrival. */
public final class EntityPairs {
  private static final long[] NO_INDEX = {};

  private long[] items = new long[4];
  private int size;

  /** An open-addressing table of each item plus 1, so that 0 is free. */
  private long[] index = NO_INDEX;

  public int size() {
    return size;
  }

  public int subject(int position) {
    return (int) (items[position] >>> 32);
  }

  public int object(int position) {
    return (int) items[position];
  }

  /** The subject for side 0, and the object for side 1. */
  public int end(int position, int side) {
    return side == 0 ? subject(position) : object(position);
  }

  boolean contains(int subject, int object) {
    return size > 0 && index[slot(pack(subject, object))] != 0;
  }

  /** Returns false if it was there already. */
  boolean add(int subject, int object) {
    if (size == items.length || index.length == 0) {
      reserve(Math.max(4, size + size / 2 + 1));
    }
    long item = pack(subject, object);
    int slot = slot(item);
    if (index[slot] != 0) {
      return false;
    }
    index[slot] = item + 1;
    items[size++] = item;
    return true;
  }

  /** Replaces one end of a pair, after {@link #finish}. */
  void replace(int position, int side, int entity) {
    items[position] = side == 0 ? pack(entity, object(position)) : pack(subject(position), entity);
  }

  /** Makes room for so many in all, and builds the index. */
  void reserve(int capacity) {
    items = Arrays.copyOf(items, Math.max(Math.max(1, capacity), size));
    index = new long[(int) Math.min(1 << 30, Long.highestOneBit(items.length * 3L))];
    for (int i = 0; i < size; i++) {
      index[slot(items[i])] = items[i] + 1;
    }
  }

  /** Frees the index, until the next {@link #reserve}, and sorts by subject and then object. */
  void finish() {
    index = NO_INDEX;
    Arrays.sort(items, 0, size);
  }

  private int slot(long item) {
    int mask = index.length - 1;
    int slot = (int) SeedStreams.mix(item) & mask;
    while (index[slot] != 0 && index[slot] != item + 1) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static long pack(int subject, int object) {
    return (long) subject << 32 | object;
  }
}
