package org.verisim.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The log of a graph's changes, newest last: the trail of backtracking search, as in the Warren
 * Abstract Machine. Undoing the entries after a mark, newest first, restores the graph at that
 * mark, and costs what making them did. Marks stay valid when old entries are forgotten.
 */
final class UndoTrail {
  /** What an entry records. */
  enum Change {
    NODE,
    /** The class stands in place of a feature, and the index is the place among its members. */
    DELETE,
    LINK,
    UNLINK,
    /** From the index to the inverse index. */
    MOVE,
    VALUES
  }

  private static final Change[] CHANGES = Change.values();
  private static final int WIDTH = 6;

  private int[] entries = new int[16 * WIDTH];
  private @Nullable Object[] oldValues = new Object[16];
  private int size;
  private long forgotten;
  private boolean recording;
  private boolean undoing;

  void setRecording(boolean on) {
    recording = on;
  }

  void setUndoing(boolean on) {
    undoing = on;
  }

  boolean isUndoing() {
    return undoing;
  }

  long mark() {
    return forgotten + size;
  }

  long oldestMark() {
    return forgotten;
  }

  /** Records an edit, if it may have to be undone. */
  void push(
      Change change,
      int node,
      int feature,
      int target,
      int index,
      int inverseIndex,
      @Nullable Object old) {
    if (!recording || undoing) {
      return;
    }
    if (size == oldValues.length) {
      oldValues = Arrays.copyOf(oldValues, 2 * size);
      entries = Arrays.copyOf(entries, Math.multiplyExact(2 * size, WIDTH));
    }
    int at = size * WIDTH;
    entries[at] = change.ordinal();
    entries[at + 1] = node;
    entries[at + 2] = feature;
    entries[at + 3] = target;
    entries[at + 4] = index;
    entries[at + 5] = inverseIndex;
    oldValues[size++] = old;
  }

  Change change() {
    return CHANGES[newest(0)];
  }

  int node() {
    return newest(1);
  }

  int feature() {
    return newest(2);
  }

  int target() {
    return newest(3);
  }

  int index() {
    return newest(4);
  }

  int inverseIndex() {
    return newest(5);
  }

  @Nullable Object oldValue() {
    return oldValues[size - 1];
  }

  void pop() {
    size--;
  }

  void forgetBefore(long mark) {
    int count = (int) (mark - forgotten);
    if (count > 0) {
      size -= count;
      System.arraycopy(entries, count * WIDTH, entries, 0, size * WIDTH);
      System.arraycopy(oldValues, count, oldValues, 0, size);
      forgotten = mark;
    }
  }

  private int newest(int field) {
    return entries[(size - 1) * WIDTH + field];
  }
}
