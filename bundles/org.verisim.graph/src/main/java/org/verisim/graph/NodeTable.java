package org.verisim.graph;

import java.util.Arrays;

/** What the store knows of each node, side by side so that one cache line serves a visit. */
final class NodeTable {
  private static final int TYPE = 0;
  private static final int LINK_ROW = 1;
  private static final int VALUE_ROW = 2;
  private static final int CONTAINER = 3;
  private static final int CONTAINMENT = 4;
  private static final int WIDTH = 5;

  private int[] fields = new int[16 * WIDTH];
  private int size;

  int size() {
    return size;
  }

  /** Adds a node without a container. */
  void add(int type, int linkRow, int valueRow) {
    if (size * WIDTH == fields.length) {
      fields = Arrays.copyOf(fields, (size + size / 2) * WIDTH);
    }
    fields[size * WIDTH + TYPE] = type;
    fields[size * WIDTH + LINK_ROW] = linkRow;
    fields[size * WIDTH + VALUE_ROW] = valueRow;
    place(size++, Graph.NONE, Graph.NONE);
  }

  void removeLast() {
    size--;
  }

  void place(int node, int container, int containment) {
    fields[node * WIDTH + CONTAINER] = container;
    fields[node * WIDTH + CONTAINMENT] = containment;
  }

  int type(int node) {
    return fields[node * WIDTH + TYPE];
  }

  int linkRow(int node) {
    return fields[node * WIDTH + LINK_ROW];
  }

  int valueRow(int node) {
    return fields[node * WIDTH + VALUE_ROW];
  }

  int container(int node) {
    return fields[node * WIDTH + CONTAINER];
  }

  int containment(int node) {
    return fields[node * WIDTH + CONTAINMENT];
  }
}
