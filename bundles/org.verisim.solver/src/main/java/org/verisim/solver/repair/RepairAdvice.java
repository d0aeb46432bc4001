package org.verisim.solver.repair;

import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;

/** Proposes the nodes, classes and values that a repair needs. It never decides what is valid. */
public interface RepairAdvice {
  /**
   * Proposes an existing node for a link that is needed, or {@link Graph#NONE}. The solver asks
   * again if it does not fit, and makes a new node when none does.
   *
   * @param reference the direction from the source, which may be undeclared or lead to a container
   * @param attempt 0 at first, and higher as proposals fail
   */
  int proposeTarget(int source, Reference reference, TypeSet allowed, int attempt);

  /**
   * Proposes the class of a node that is needed.
   *
   * @param via the direction in which a node will be linked to it, if that is known
   */
  NodeType proposeType(@Nullable Reference via, TypeSet allowed);

  /** Proposes an attribute's value, a list of several, or null to leave it unset. */
  @Nullable Object proposeValue(int node, Attribute attribute);
}
