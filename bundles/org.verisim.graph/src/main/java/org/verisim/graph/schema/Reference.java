package org.verisim.graph.schema;

import org.verisim.base.Location;

/**
 * One direction of a relation between nodes. Every reference has an {@link #inverse()}: its
 * declared opposite, or else an undeclared one that the schema adds so that links can be followed
 * backwards. The setters are for the time before its schema is built.
 */
public final class Reference extends Feature {
  private final NodeType target;
  private final boolean declared;
  private Reference inverse = this;
  private boolean containment;

  Reference(int id, NodeType owner, String name, NodeType target, Bounds bounds, boolean declared) {
    super(id, owner, name, bounds);
    this.target = target;
    this.declared = declared;
  }

  public NodeType target() {
    return target;
  }

  /** The same links, seen from their targets. A symmetric reference is its own inverse. */
  public Reference inverse() {
    return inverse;
  }

  /** False for an inverse that the metamodel does not name. */
  public boolean isDeclared() {
    return declared;
  }

  public boolean isContainment() {
    return containment;
  }

  /** Whether it leads from a child to its container. */
  public boolean isContainer() {
    return inverse.containment;
  }

  /** Whether it lies outside the containment tree. */
  public boolean isCross() {
    return !containment && !inverse.containment;
  }

  /** True for exactly one direction of each relation: the containment, else the first declared. */
  public boolean isPrimary() {
    return containment || (!inverse.containment && id() <= inverse.id());
  }

  /** Whether nodes of these classes may be linked. Opposites can narrow each other's classes. */
  public boolean connects(NodeType source, NodeType destination) {
    return source.conformsTo(owner())
        && source.conformsTo(inverse.target)
        && destination.conformsTo(target)
        && destination.conformsTo(inverse.owner());
  }

  public Reference asContainment() {
    containment = true;
    return this;
  }

  public Reference asDerived() {
    derived = true;
    return this;
  }

  public Reference at(Location place) {
    location = place;
    return this;
  }

  void pairWith(Reference opposite) {
    inverse = opposite;
    opposite.inverse = this;
  }
}
