package org.verisim.graph;

import java.util.Arrays;

/**
 * What the store knows of each node. Its class, which is asked for most, lies in an array small
 * enough to stay in the processor's cache; the rest lies side by side.
 */
final class NodeTable {
  /** The most classes that a schema can have. The id after the last marks a deleted node. */
  static final int MOST_TYPES = Character.MAX_VALUE;

  private static final int LINK_ROW = 0;
  private static final int VALUE_ROW = 1;
  private static final int CONTAINER = 2;
  private static final int CONTAINMENT = 3;
  private static final int WIDTH = 4;

  private char[] types = new char[16];
  private int[] fields = new int[types.length * WIDTH];
  private int size;

  /** Apart from its callers, which must stay small enough to be inlined. */
  static IllegalArgumentException deleted(int node) {
    return new IllegalArgumentException("node " + node + " is deleted");
  }

  int size() {
    return size;
  }

  /** Adds a node without a container. */
  void add(int type, int linkRow, int valueRow) {
    if (size == types.length) {
      reserve(size + size / 2);
    }
    types[size] = (char) type;
    fields[size * WIDTH + LINK_ROW] = linkRow;
    fields[size * WIDTH + VALUE_ROW] = valueRow;
    place(size++, Graph.NONE, Graph.NONE);
  }

  void reserve(int nodes) {
    if (nodes >= Integer.MAX_VALUE / WIDTH) {
      throw new OutOfMemoryError("more nodes than one array holds");
    }
    if (nodes > types.length) {
      types = Arrays.copyOf(types, nodes);
      fields = Arrays.copyOf(fields, nodes * WIDTH);
    }
  }

  void copyFrom(NodeTable other) {
    types = other.types.clone();
    fields = other.fields.clone();
    size = other.size;
  }

  void setType(int node, int type) {
    types[node] = (char) type;
  }

  void removeLast() {
    size--;
  }

  void place(int node, int container, int containment) {
    fields[node * WIDTH + CONTAINER] = container;
    fields[node * WIDTH + CONTAINMENT] = containment;
  }

  int type(int node) {
    return types[node];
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
