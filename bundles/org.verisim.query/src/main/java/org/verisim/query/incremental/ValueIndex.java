package org.verisim.query.incremental;

import java.util.HashMap;
import java.util.Map;
import org.verisim.base.IntList;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;

/** The nodes that hold each value of one attribute, kept up to date with the graph. */
final class ValueIndex {
  private static final IntList NOBODY = new IntList();

  private final Graph graph;
  private final ValueCodes codes;
  private final Attribute attribute;
  private final Map<Integer, IntList> holders = new HashMap<>();

  ValueIndex(Graph graph, ValueCodes codes, Attribute attribute) {
    this.graph = graph;
    this.codes = codes;
    this.attribute = attribute;
    for (int i = 0; i < graph.count(attribute.owner()); i++) {
      enter(graph.instance(attribute.owner(), i));
    }
  }

  Attribute attribute() {
    return attribute;
  }

  IntList holders(int code) {
    return holders.getOrDefault(code, NOBODY);
  }

  void enter(int node) {
    for (Object value : graph.values(node, attribute)) {
      holders.computeIfAbsent(codes.encode(value), code -> new IntList()).add(node);
    }
  }

  void leave(int node) {
    for (Object value : graph.values(node, attribute)) {
      IntList nodes = holders(codes.encode(value));
      int position = nodes.size() - 1;
      while (nodes.get(position) != node) {
        position--;
      }
      nodes.swapRemove(position);
    }
  }
}
