package org.verisim.graph;

import java.util.Arrays;
import org.verisim.base.IntList;

/**
 * Ordered lists of nodes, one per cell. Most hold one node or none, and then take a single int: a
 * cell is {@code EMPTY}, a node, or the complement of the number of an array whose first item is
 * the list's length.
 */
final class LinkCells {
  private static final int EMPTY = -1;

  private final IntList cells = new IntList();
  private final IntList freeArrays = new IntList();
  private int[][] arrays = new int[16][];

  /** Number 0 stays unused, because its complement is EMPTY. */
  private int arrayCount = 1;

  /** Appends empty cells and returns the first. */
  int allocate(int count) {
    int first = cells.size();
    for (int i = 0; i < count; i++) {
      cells.add(EMPTY);
    }
    return first;
  }

  /** Drops the cells from this one on, which must be empty. */
  void release(int first) {
    cells.truncate(first);
  }

  /** Fills these cells, which must be empty and as many, with the other's lists. */
  void copyFrom(LinkCells other) {
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int i = 0; i < other.size(cell); i++) {
        insert(cell, i, other.get(cell, i));
      }
    }
  }

  int size(int cell) {
    int content = cells.get(cell);
    return content >= 0 ? 1 : content == EMPTY ? 0 : arrays[~content][0];
  }

  int get(int cell, int index) {
    int content = cells.get(cell);
    return content >= EMPTY ? content : arrays[~content][index + 1];
  }

  /** Searches from the end, where the newest links are. Returns -1 if the node is absent. */
  int indexOf(int cell, int node) {
    int content = cells.get(cell);
    if (content >= EMPTY) {
      return content == node ? 0 : -1;
    }
    int[] array = arrays[~content];
    int position = array[0];
    while (position > 0 && array[position] != node) {
      position--;
    }
    return position - 1;
  }

  void insert(int cell, int index, int node) {
    int content = cells.get(cell);
    if (content == EMPTY) {
      cells.set(cell, node);
      return;
    }
    int number = content >= 0 ? spill(cell, content) : ~content;
    int[] array = arrays[number];
    int size = array[0];
    if (size + 1 == array.length) {
      array = Arrays.copyOf(array, array.length * 2);
      arrays[number] = array;
    }
    if (index < size) {
      System.arraycopy(array, index + 1, array, index + 2, size - index);
    }
    array[index + 1] = node;
    array[0] = size + 1;
  }

  void remove(int cell, int index) {
    int content = cells.get(cell);
    if (content >= 0) {
      cells.set(cell, EMPTY);
      return;
    }
    int[] array = arrays[~content];
    int size = --array[0];
    System.arraycopy(array, index + 2, array, index + 1, size - index);
    if (size == 1) {
      cells.set(cell, array[1]);
      freeArrays.add(~content);
    }
  }

  private int spill(int cell, int onlyNode) {
    int number;
    if (freeArrays.isEmpty()) {
      if (arrayCount == arrays.length) {
        arrays = Arrays.copyOf(arrays, arrayCount * 2);
      }
      number = arrayCount++;
      arrays[number] = new int[4];
    } else {
      number = freeArrays.removeLast();
    }
    arrays[number][0] = 1;
    arrays[number][1] = onlyNode;
    cells.set(cell, ~number);
    return number;
  }
}
