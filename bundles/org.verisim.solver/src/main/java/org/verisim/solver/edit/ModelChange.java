package org.verisim.solver.edit;

import java.util.List;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** One decision about a growing model. The solver adds whatever it entails, or refuses it. */
public sealed interface ModelChange {
  /** A new node in a given place. Its number will be the graph's present size. */
  record AddChild(int container, Reference containment, NodeType type) implements ModelChange {}

  /** A new node wherever it fits, in new containers if need be. */
  record AddNode(NodeType type) implements ModelChange {}

  /** A new cross-link. */
  record AddLink(int source, Reference reference, int target) implements ModelChange {}

  /** Takes a cross-link away. */
  record RemoveLink(int source, Reference reference, int target) implements ModelChange {}

  /** Puts a node, with all that it contains, into another container. */
  record Relocate(int node, int container, Reference containment) implements ModelChange {}

  /** Replaces an attribute's values. */
  record SetValues(int node, Attribute attribute, List<?> values) implements ModelChange {}

  /** Several moves that are settled together, such as a link's removal and its replacement. */
  record Together(List<ModelChange> moves) implements ModelChange {}
}
