package org.verisim.graph;

import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;

/**
 * A copy of a graph without the gaps of deleted nodes, and which node became which. Nodes keep
 * their order, and so do all lists. It costs one pass over the graph.
 */
public final class CompactCopy {
  private final Graph graph;
  private final int[] copies;
  private final int[] originals;

  private CompactCopy(Graph original) {
    graph = new Graph(original.schema());
    copies = new int[original.size()];
    originals = new int[original.nodeCount()];
    for (int node = 0; node < copies.length; node++) {
      copies[node] = original.exists(node) ? copyNode(original, node) : Graph.NONE;
    }
    for (int node : originals) {
      copyLinks(original, node);
    }
  }

  public static CompactCopy of(Graph original) {
    return new CompactCopy(original);
  }

  public Graph graph() {
    return graph;
  }

  /** The number in the copy of an original node; {@link Graph#NONE} if that was deleted. */
  public int copyOf(int original) {
    return copies[original];
  }

  /** The number that a node of the copy has in the original. */
  public int originalOf(int copy) {
    return originals[copy];
  }

  private void copyLinks(Graph original, int node) {
    for (Reference reference : original.directions(original.typeOf(node))) {
      for (int i = 0; i < original.degree(node, reference); i++) {
        graph.appendTarget(copies[node], reference, copies[original.target(node, reference, i)]);
      }
      original
          .externals(node, reference)
          .forEach(target -> graph.linkExternal(copies[node], reference, target));
    }
  }

  private int copyNode(Graph original, int node) {
    int copy = graph.addNode(original.typeOf(node));
    originals[copy] = node;
    for (Attribute attribute : original.typeOf(node).attributes()) {
      if (original.isSet(node, attribute)) {
        graph.setValue(copy, attribute, original.value(node, attribute));
      }
    }
    return copy;
  }
}
