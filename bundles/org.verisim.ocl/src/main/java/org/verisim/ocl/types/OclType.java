package org.verisim.ocl.types;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.ocl.UntranslatableException;

/**
 * The static type of an element.
 *
 * @param kind that of a value; null for an object
 * @param type that of an object; null if it may be any
 */
public record OclType(@Nullable ValueKind kind, @Nullable NodeType type) {
  public static final OclType ANY_OBJECT = new OclType(null, null);

  public static OclType of(ValueKind kind) {
    return new OclType(kind, null);
  }

  public static OclType of(NodeType type) {
    return new OclType(null, type);
  }

  public boolean isObject() {
    return kind == null;
  }

  public boolean isNumeric() {
    return kind != null && kind.isNumeric();
  }

  /** The nearest sort that covers both. */
  public OclType join(OclType other) {
    if (kind != other.kind) {
      if (isNumeric() && other.isNumeric()) {
        return of(ValueKind.REAL);
      }
      throw new UntranslatableException("it mixes " + this + " with " + other);
    } else if (type == null || other.type == null) {
      return new OclType(kind, null);
    }
    for (Deque<NodeType> open = new ArrayDeque<>(List.of(type)); !open.isEmpty(); ) {
      NodeType candidate = open.remove();
      if (other.type.conformsTo(candidate)) {
        return of(candidate);
      }
      candidate.supertypes().stream().filter(up -> !open.contains(up)).forEach(open::add);
    }
    return ANY_OBJECT;
  }

  @Override
  public String toString() {
    if (kind == null) {
      return type == null ? "an object" : type.name();
    }
    return switch (kind) {
      case BOOLEAN -> "a Boolean";
      case INTEGER, REAL -> "a number";
      case STRING -> "a String";
      case ENUM -> "an enumeration literal";
      case OTHER -> "a date or other value";
    };
  }
}
