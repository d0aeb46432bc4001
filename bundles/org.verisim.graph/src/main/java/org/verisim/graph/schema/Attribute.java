package org.verisim.graph.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/** A feature that holds values. The setters are for the time before its schema is built. */
public final class Attribute implements Feature {
  private final int id;
  private final NodeType owner;
  private final String name;
  private DataType type;
  private final Bounds bounds;
  private @Nullable Object defaultValue;
  private boolean identifier;
  private boolean distinct;
  private boolean repeating;
  private boolean derived;
  private Location location = Location.NOWHERE;

  Attribute(int id, NodeType owner, String name, DataType type, Bounds bounds) {
    this.id = id;
    this.owner = owner;
    this.name = name;
    this.type = type;
    this.bounds = bounds;
  }

  /** Its index in {@link Schema#attributes()}. */
  public int id() {
    return id;
  }

  @Override
  public NodeType owner() {
    return owner;
  }

  @Override
  public String name() {
    return name;
  }

  public DataType type() {
    return type;
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  /** What a single-valued attribute reads as while it is unset. */
  public @Nullable Object defaultValue() {
    return defaultValue;
  }

  /** Whether its value must differ from every other identifier of the model. */
  public boolean isIdentifier() {
    return identifier;
  }

  /**
   * Whether a generator should always set it, to a value not used before. True of identifiers, and
   * of keys and names that must differ within some group, which a constraint then describes.
   */
  public boolean isDistinct() {
    return identifier || distinct;
  }

  /** Whether one node may hold the same value several times. */
  public boolean isRepeating() {
    return repeating;
  }

  @Override
  public boolean isDerived() {
    return derived;
  }

  @Override
  public Location location() {
    return location;
  }

  public Attribute withDefault(@Nullable Object value) {
    defaultValue = value;
    return this;
  }

  /** Allows only these of its values. May also be called later, until the schema is shared. */
  public void narrowTo(List<Object> choices) {
    type =
        new DataType(
            type.name(),
            type.kind(),
            List.copyOf(choices),
            type.minimum(),
            type.maximum(),
            type.singlePrecision(),
            type.form());
  }

  public Attribute asIdentifier() {
    identifier = true;
    return this;
  }

  public Attribute asDistinct() {
    distinct = true;
    return this;
  }

  public Attribute asRepeating() {
    repeating = true;
    return this;
  }

  public Attribute asDerived() {
    derived = true;
    return this;
  }

  public Attribute at(Location place) {
    location = place;
    return this;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return qualifiedName();
  }
}
