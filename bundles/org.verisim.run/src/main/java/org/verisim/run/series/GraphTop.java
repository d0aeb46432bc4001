package org.verisim.run.series;

import java.util.HashMap;
import java.util.Map;
import org.verisim.base.IntList;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;

/** The top of a model that would take too long to write once the time has run out. */
final class GraphTop {
  /** About what a cold JVM writes in a tenth of a second. */
  static final int MOST_NODES = 50_000;

  private GraphTop() {}

  /** The model itself if it is small, or else its first nodes breadth first, with their links. */
  static Graph of(Graph model) {
    if (model.size() <= MOST_NODES) {
      return model;
    }
    Graph top = new Graph(model.schema());
    Map<Integer, Integer> copies = new HashMap<>();
    IntList originals = firstNodes(model);
    for (int i = 0; i < originals.size(); i++) {
      copies.put(originals.get(i), top.addNode(model.typeOf(originals.get(i))));
    }
    for (int copy = 0; copy < originals.size(); copy++) {
      int node = originals.get(copy);
      for (Attribute attribute : model.typeOf(node).attributes()) {
        if (model.isSet(node, attribute)) {
          top.setValues(copy, attribute, model.values(node, attribute));
        }
      }
      for (Reference reference : model.typeOf(node).references()) {
        for (int i = 0;
            reference.isPrimary() && i < Math.min(MOST_NODES, model.degree(node, reference));
            i++) {
          Integer target = copies.get(model.target(node, reference, i));
          if (target != null && !top.hasLink(copy, reference, target)) {
            top.link(copy, reference, target);
          }
        }
      }
    }
    return top;
  }

  private static IntList firstNodes(Graph model) {
    IntList nodes = new IntList();
    int root = 0;
    while (model.container(root) != Graph.NONE) {
      root = model.container(root);
    }
    nodes.add(root);
    for (int next = 0; next < nodes.size(); next++) {
      int node = nodes.get(next);
      for (Reference reference : model.typeOf(node).references()) {
        for (int i = 0;
            reference.isContainment()
                && nodes.size() < MOST_NODES
                && i < model.degree(node, reference);
            i++) {
          nodes.add(model.target(node, reference, i));
        }
      }
    }
    return nodes;
  }
}
