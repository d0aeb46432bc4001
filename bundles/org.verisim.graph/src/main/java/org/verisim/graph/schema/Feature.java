package org.verisim.graph.schema;

import org.verisim.base.Location;

/** A reference or an attribute. Features are compared by identity. */
public sealed interface Feature permits Attribute, Reference {
  String name();

  /** The class that declares it. */
  NodeType owner();

  Bounds bounds();

  /** A derived feature is computed from others: no graph stores it. */
  boolean isDerived();

  Location location();

  default String qualifiedName() {
    return owner().name() + "." + name();
  }
}
