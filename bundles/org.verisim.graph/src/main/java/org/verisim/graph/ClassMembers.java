package org.verisim.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;

/**
 * The nodes of each class, for scanning and sampling.
 *
 * <p>The lists are sparse sets (Briggs and Torczon 1993): the last member takes a deleted one's
 * place, and undoing swaps them back. Each change costs the class's number of ancestors. The
 * positions that this needs are built at the first deletion, so a graph that only grows does not
 * pay for them.
 */
final class ClassMembers {
  private final NodeType[] types;
  private final IntList[] members;
  private final int[] counts;
  private final int[][] ancestorIds;

  /** Where each node stands in its list. */
  private int @Nullable [] positions;

  ClassMembers(NodeType[] types) {
    this.types = types;
    members = Stream.generate(IntList::new).limit(types.length).toArray(IntList[]::new);
    counts = new int[types.length];
    ancestorIds = new int[types.length][];
  }

  /** The nodes of exactly this class. */
  IntList of(NodeType type) {
    return members[type.id()];
  }

  int count(NodeType type) {
    return counts[type.id()];
  }

  int count(TypeSet among) {
    int count = 0;
    for (int i = 0; i < among.size(); i++) {
      count += members[among.id(i)].size();
    }
    return count;
  }

  int instance(NodeType type, int index) {
    List<NodeType> subtypes = type.concreteSubtypes();
    int rest = index;
    int i = 0;
    while (rest >= of(subtypes.get(i)).size()) {
      rest -= of(subtypes.get(i++)).size();
    }
    return of(subtypes.get(i)).get(rest);
  }

  int instance(TypeSet among, int index) {
    int rest = index;
    int i = 0;
    while (rest >= members[among.id(i)].size()) {
      rest -= members[among.id(i++)].size();
    }
    return members[among.id(i)].get(rest);
  }

  void add(NodeType type, int node) {
    IntList group = of(type);
    group.add(node);
    notePosition(node, group.size() - 1);
    adjustCounts(type, 1);
  }

  void removeLast(NodeType type) {
    of(type).removeLast();
    adjustCounts(type, -1);
  }

  /** Takes a node out of a graph of that size, and returns the position that it had. */
  int remove(NodeType type, int node, int size) {
    if (positions == null) {
      positions = findPositions(size);
    }
    int position = positions[node];
    IntList group = of(type);
    put(group, position, group.get(group.size() - 1));
    removeLast(type);
    return position;
  }

  /** Undoes the latest {@link #remove}. */
  void restore(NodeType type, int node, int position) {
    IntList group = of(type);
    add(type, position < group.size() ? group.get(position) : node);
    put(group, position, node);
  }

  void reserve(double factor) {
    Arrays.stream(members).forEach(group -> group.reserve(factor));
  }

  /** Fills empty lists from the other's. */
  void copyFrom(ClassMembers other) {
    for (NodeType type : types) {
      for (int i = 0; i < other.of(type).size(); i++) {
        add(type, other.of(type).get(i));
      }
    }
  }

  private void put(IntList group, int position, int node) {
    group.set(position, node);
    notePosition(node, position);
  }

  private void notePosition(int node, int position) {
    if (positions != null) {
      if (node >= positions.length) {
        positions = Arrays.copyOf(positions, node + 1 + node / 2);
      }
      positions[node] = position;
    }
  }

  private int[] findPositions(int size) {
    int[] found = new int[size];
    for (IntList group : members) {
      for (int i = 0; i < group.size(); i++) {
        found[group.get(i)] = i;
      }
    }
    return found;
  }

  private void adjustCounts(NodeType type, int change) {
    if (ancestorIds[type.id()] == null) {
      ancestorIds[type.id()] = type.ancestors().stream().mapToInt(NodeType::id).toArray();
    }
    for (int ancestor : ancestorIds[type.id()]) {
      counts[ancestor] += change;
    }
  }
}
