package org.verisim.graph.schema;

import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/** A reference or an attribute. Features are compared by identity. */
public abstract sealed class Feature permits Attribute, Reference {
  private final int id;
  private final NodeType owner;
  private final String name;
  private final Bounds bounds;
  boolean derived;
  Location location = Location.NOWHERE;

  Feature(int id, NodeType owner, String name, Bounds bounds) {
    this.id = id;
    this.owner = owner;
    this.name = name;
    this.bounds = bounds;
  }

  /** Its index in {@link Schema#attributes()} or {@link Schema#directions()}. */
  public final int id() {
    return id;
  }

  /** The class that declares it. */
  public final NodeType owner() {
    return owner;
  }

  public final String name() {
    return name;
  }

  public final Bounds bounds() {
    return bounds;
  }

  /** A derived feature is computed from others: no graph stores it. */
  public final boolean isDerived() {
    return derived;
  }

  public final Location location() {
    return location;
  }

  public final String qualifiedName() {
    return owner.name() + "." + name;
  }

  /** Not the identity's hash, so that maps of features have the same order in every run. */
  @Override
  public final int hashCode() {
    return id;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final String toString() {
    return qualifiedName();
  }
}
