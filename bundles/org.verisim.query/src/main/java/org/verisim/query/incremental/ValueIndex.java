package org.verisim.query.incremental;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.verisim.base.IntList;
import org.verisim.base.IntLists;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;

/**
 * The nodes that hold each value of one attribute, kept up to date with the graph.
 *
 * <p>Source: an inverted index. Invariant: it lists a node under exactly the values that the node
 * has. Cost: one pass to build, and then each changed node's values.
 */
final class ValueIndex {
  private final Graph graph;
  private final ValueCodes codes;
  private final Attribute attribute;
  private final IntLists holders = new IntLists();

  /** The list of each value, by the complement of its code; list 0 stays empty. */
  private final IntList listsOfValues = new IntList();

  private final Map<Integer, Integer> listsOfNumbers = new HashMap<>();

  ValueIndex(Graph graph, ValueCodes codes, Attribute attribute) {
    this.graph = graph;
    this.codes = codes;
    this.attribute = attribute;
    holders.append(1);
    for (int i = 0; i < graph.count(attribute.owner()); i++) {
      enter(graph.instance(attribute.owner(), i));
    }
  }

  /** The number by which {@link #count} and {@link #holder} know a value. */
  int listOf(int code) {
    if (ValueCodes.isNumber(code)) {
      return listsOfNumbers.getOrDefault(code, 0);
    }
    return code < 0 && ~code < listsOfValues.size() ? listsOfValues.get(~code) : 0;
  }

  int count(int list) {
    return holders.size(list);
  }

  int holder(int list, int index) {
    return holders.get(list, index);
  }

  void enter(int node) {
    List<?> values = graph.values(node, attribute);
    for (int i = 0; i < values.size(); i++) {
      int code = codes.encode(values.get(i));
      int list = listOf(code);
      list = list == 0 ? open(code) : list;
      holders.insert(list, holders.size(list), node);
    }
  }

  void leave(int node) {
    List<?> values = graph.values(node, attribute);
    for (int i = 0; i < values.size(); i++) {
      int list = listOf(codes.encode(values.get(i)));
      holders.remove(list, holders.lastIndexOf(list, node));
    }
  }

  private int open(int code) {
    int list = holders.append(1);
    if (ValueCodes.isNumber(code)) {
      listsOfNumbers.put(code, list);
    } else {
      while (listsOfValues.size() <= ~code) {
        listsOfValues.add(0);
      }
      listsOfValues.set(~code, list);
    }
    return list;
  }
}
