package org.verisim.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;

/** The log of a graph's changes, newest last. Marks stay valid when old entries are forgotten. */
final class Trail {
  /** What an entry records. */
  enum Change {
    NODE,
    LINK,
    UNLINK,
    VALUES
  }

  private static final Change[] CHANGES = Change.values();
  private static final int WIDTH = 6;

  private final IntList entries = new IntList();
  private final List<@Nullable Object> oldValues = new ArrayList<>();
  private long forgotten;

  long mark() {
    return forgotten + oldValues.size();
  }

  long oldestMark() {
    return forgotten;
  }

  void push(
      Change change,
      int node,
      int feature,
      int target,
      int index,
      int inverseIndex,
      @Nullable Object old) {
    entries.add(change.ordinal());
    entries.add(node);
    entries.add(feature);
    entries.add(target);
    entries.add(index);
    entries.add(inverseIndex);
    oldValues.add(old);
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
    return oldValues.get(oldValues.size() - 1);
  }

  void pop() {
    entries.truncate(entries.size() - WIDTH);
    oldValues.remove(oldValues.size() - 1);
  }

  void forgetBefore(long mark) {
    int count = (int) (mark - forgotten);
    if (count > 0) {
      entries.dropFirst(count * WIDTH);
      oldValues.subList(0, count).clear();
      forgotten = mark;
    }
  }

  private int newest(int field) {
    return entries.get(entries.size() - WIDTH + field);
  }
}
