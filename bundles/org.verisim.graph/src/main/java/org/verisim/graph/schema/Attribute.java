package org.verisim.graph.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;

/** A feature that holds values. The setters are for the time before its schema is built. */
public final class Attribute extends Feature {
  private DataType type;
  private @Nullable Object defaultValue;
  private boolean identifier;
  private boolean distinct;
  private boolean repeating;

  Attribute(int id, NodeType owner, String name, DataType type, Bounds bounds) {
    super(id, owner, name, bounds);
    this.type = type;
  }

  public DataType type() {
    return type;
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
}
