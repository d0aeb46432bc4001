package org.verisim.vql.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.ValueKind;

/** What a variable stands for. Its text form reads as the end of "'x' is ...". */
public sealed interface VariableType {
  /** An object, of any class if none is given. */
  record Node(@Nullable NodeType nodeType) implements VariableType {
    @Override
    public String toString() {
      return nodeType == null ? "an object" : "an object of class " + nodeType.name();
    }
  }

  /** An attribute value. */
  record Data(DataType dataType) implements VariableType {
    public ValueKind kind() {
      return dataType.kind();
    }

    @Override
    public String toString() {
      return switch (kind()) {
        case BOOLEAN -> "a boolean";
        case INTEGER -> "a whole number";
        case REAL -> "a real number";
        case STRING -> "a string";
        case ENUM, OTHER -> "a value of " + name();
      };
    }
  }

  static Node of(NodeType type) {
    return new Node(
        type.name().equals("EObject") && type.packageName().equals("ecore") ? null : type);
  }

  /** The type of a feature's values. */
  static VariableType of(Feature feature) {
    return feature instanceof Attribute attribute
        ? new Data(attribute.type())
        : of(((Reference) feature).target());
  }

  static Data of(ValueKind kind) {
    return new Data(
        switch (kind) {
          case BOOLEAN -> DataType.BOOLEAN;
          case INTEGER -> DataType.INT;
          case REAL -> DataType.DOUBLE;
          case STRING -> DataType.STRING;
          case ENUM, OTHER -> DataType.of("EJavaObject", kind);
        });
  }

  /** As a query writes it. */
  default String name() {
    if (this instanceof Data data) {
      return data.dataType().name();
    }
    NodeType type = ((Node) this).nodeType();
    return type == null ? "EObject" : type.name();
  }

  /** The features that a path can follow from here. */
  default List<Feature> features() {
    return this instanceof Node node && node.nodeType() != null
        ? node.nodeType().features()
        : List.of();
  }

  /** Whether one variable can be used as both. */
  default boolean agreesWith(VariableType other) {
    if (this instanceof Data mine && other instanceof Data theirs) {
      return mine.kind() == theirs.kind()
          && (mine.kind() != ValueKind.ENUM
              || mine.dataType().choices().equals(theirs.dataType().choices()));
    }
    return this instanceof Node && other instanceof Node;
  }
}
