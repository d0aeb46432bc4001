package org.verisim.graph;

import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;

/**
 * Hears each change of a graph while the changed fact is present: after it comes, before it goes.
 * Undoing is heard as the opposite changes. Links are reported in their primary direction.
 */
public interface GraphListener {
  /** A new node, or a deleted one that undoing restores. It has no links or set values yet. */
  default void nodeAdded(int node) {}

  /** A node is deleted, or its addition undone. By then it has no links or set values. */
  default void nodeRemoving(int node) {}

  default void linked(int source, Reference reference, int target) {}

  default void unlinking(int source, Reference reference, int target) {}

  /** A list of links has another order. A new order of values is heard as their change. */
  default void reordered(int node, Reference reference) {}

  default void valuesChanging(int node, Attribute attribute) {}

  default void valuesChanged(int node, Attribute attribute) {}
}
