package org.verisim.base;

import java.util.Arrays;

/**
 * A growable list of unboxed ints, for the inner loops. Indexes are not checked against the size.
 */
public final class IntList {
  private int[] items = new int[8];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1));
    }
    items[size++] = item;
  }

  /** Makes room for this many times the present items. */
  public void reserve(double factor) {
    if (size * factor > items.length) {
      items = Arrays.copyOf(items, (int) (size * factor));
    }
  }

  public int removeLast() {
    return items[--size];
  }

  /** Removes an item in constant time by moving the last one into its place. */
  public void swapRemove(int index) {
    items[index] = items[--size];
  }

  /** Keeps the first items. */
  public void truncate(int kept) {
    size = kept;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
