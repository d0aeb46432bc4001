package org.verisim.solver.problem;

import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;

/**
 * A bound on the number of objects, those of the start model included.
 *
 * @param type the class counted, with its subclasses; null counts every object
 * @param location where the user asked for it
 */
public record TypeScopeBound(@Nullable NodeType type, Bounds bounds, Location location) {
  @Override
  public String toString() {
    return (type == null ? "nodes" : type.name()) + " = " + bounds;
  }
}
