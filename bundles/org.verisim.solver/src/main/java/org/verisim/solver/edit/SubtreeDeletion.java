package org.verisim.solver.edit;

import org.verisim.base.IntList;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.solver.repair.DraftModel;

/**
 * Deletes a node with what it contains, and on request with the nodes that cannot do without it. It
 * costs the nodes deleted and their links.
 */
final class SubtreeDeletion {
  private final DraftModel draft;
  private final Graph graph;

  /** Nodes that are about to lose a required link, each with its reference. */
  private final IntList dependents = new IntList();

  SubtreeDeletion(DraftModel draft, Graph graph) {
    this.draft = draft;
    this.graph = graph;
  }

  /** False if that would take the root or a fixed node. */
  boolean delete(int node, boolean withDependents) {
    dependents.clear();
    boolean deleted = deleteSubtree(node);
    for (int i = 0; withDependents && deleted && i < dependents.size(); i += 2) {
      int dependent = dependents.get(i);
      Reference required = graph.schema().directions().get(dependents.get(i + 1));
      int left = graph.degree(dependent, required) + graph.externals(dependent, required).size();
      if (graph.exists(dependent) && left < required.bounds().lower()) {
        deleted = deleteSubtree(dependent);
      }
    }
    return deleted;
  }

  private boolean deleteSubtree(int top) {
    IntList subtree = new IntList();
    subtree.add(top);
    for (int i = 0; i < subtree.size(); i++) {
      draft.spend();
      collect(subtree.get(i), subtree);
    }
    // Last children first, so that no list has to close up.
    while (!subtree.isEmpty()) {
      draft.spend();
      if (!draft.delete(subtree.removeLast())) {
        return false;
      }
    }
    return true;
  }

  private void collect(int node, IntList subtree) {
    for (Reference direction : graph.directions(graph.typeOf(node))) {
      boolean required = direction.isCross() && direction.inverse().bounds().lower() > 0;
      for (int i = 0; i < graph.degree(node, direction); i++) {
        if (direction.isContainment()) {
          subtree.add(graph.target(node, direction, i));
        } else if (required) {
          dependents.add(graph.target(node, direction, i));
          dependents.add(direction.inverse().id());
        }
      }
    }
  }
}
