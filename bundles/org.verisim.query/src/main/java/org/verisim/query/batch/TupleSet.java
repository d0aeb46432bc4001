package org.verisim.query.batch;

import java.util.Arrays;
import org.verisim.base.IntList;

/** Numbers, from 0, the distinct tuples that some slots of a frame have held. */
final class TupleSet {
  static final int ABSENT = -1;
  private static final int INITIAL_PLACES = 16;

  private final int[] slots;
  private final IntList items = new IntList();
  private int size;

  /** Open addressing; holds a tuple's number plus one. */
  private int[] table = new int[INITIAL_PLACES];

  TupleSet(int[] slots) {
    this.slots = slots;
  }

  int size() {
    return size;
  }

  /** The number of the frame's tuple, or {@link #ABSENT}. */
  int find(int[] frame) {
    return size == 0 ? ABSENT : table[placeOf(frame)] - 1;
  }

  /** The number of the frame's tuple, which is added if it is new. */
  int add(int[] frame) {
    int place = placeOf(frame);
    if (table[place] != 0) {
      return table[place] - 1;
    }
    for (int slot : slots) {
      items.add(frame[slot]);
    }
    table[place] = ++size;
    if (size * 2 > table.length) {
      grow();
    }
    return size - 1;
  }

  /** Adds the frame's tuple, and tells whether it was new. */
  boolean addNew(int[] frame) {
    int before = size;
    return add(frame) == before;
  }

  /** Costs no more than filling did. */
  void clear() {
    if (table.length > INITIAL_PLACES && table.length > 8 * size) {
      table = new int[INITIAL_PLACES];
    } else if (size > 0) {
      Arrays.fill(table, 0);
    }
    items.clear();
    size = 0;
  }

  private int placeOf(int[] frame) {
    int hash = 0;
    for (int slot : slots) {
      hash = mix(hash, frame[slot]);
    }
    int place = hash & (table.length - 1);
    while (table[place] != 0 && !holds(table[place] - 1, frame)) {
      place = (place + 1) & (table.length - 1);
    }
    return place;
  }

  private boolean holds(int tuple, int[] frame) {
    for (int i = 0; i < slots.length; i++) {
      if (items.get(tuple * slots.length + i) != frame[slots[i]]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    table = new int[table.length * 2];
    for (int tuple = 0; tuple < size; tuple++) {
      int hash = 0;
      for (int i = 0; i < slots.length; i++) {
        hash = mix(hash, items.get(tuple * slots.length + i));
      }
      int place = hash & (table.length - 1);
      while (table[place] != 0) {
        place = (place + 1) & (table.length - 1);
      }
      table[place] = tuple + 1;
    }
  }

  private static int mix(int hash, int item) {
    int bits = (hash + item) * 0x9E3779B1;
    return bits ^ (bits >>> 15);
  }
}
