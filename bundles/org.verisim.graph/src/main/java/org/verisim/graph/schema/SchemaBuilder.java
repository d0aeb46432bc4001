package org.verisim.graph.schema;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects classes and features, and resolves inheritance and inverses. Builds once. */
public final class SchemaBuilder {
  private final List<NodeType> types = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final List<Attribute> attributes = new ArrayList<>();
  private final Set<Reference> paired = new HashSet<>();

  public NodeType type(String packageName, String name) {
    NodeType type = new NodeType(types.size(), packageName, name);
    types.add(type);
    return type;
  }

  public Reference reference(NodeType owner, String name, NodeType target, Bounds bounds) {
    Reference reference = new Reference(references.size(), owner, name, target, bounds, true);
    references.add(reference);
    return reference;
  }

  public Attribute attribute(NodeType owner, String name, DataType type, Bounds bounds) {
    Attribute attribute = new Attribute(attributes.size(), owner, name, type, bounds);
    attributes.add(attribute);
    return attribute;
  }

  /** Makes two references the two directions of one relation. */
  public void opposites(Reference first, Reference second) {
    first.pairWith(second);
    paired.add(first);
    paired.add(second);
  }

  public Schema build() {
    List<Reference> directions = new ArrayList<>(references);
    for (Reference reference : references) {
      if (!paired.contains(reference)) {
        directions.add(undeclaredInverse(reference, directions.size()));
      }
    }
    Schema schema =
        new Schema(
            List.copyOf(types),
            List.copyOf(references),
            List.copyOf(directions),
            List.copyOf(attributes));
    types.forEach(type -> type.resolveAncestors(types.size()));
    types.forEach(type -> type.resolveMembers(schema));
    return schema;
  }

  private static Reference undeclaredInverse(Reference reference, int id) {
    Bounds bounds = reference.isContainment() ? Bounds.OPTIONAL : Bounds.ANY;
    Reference inverse =
        new Reference(
            id, reference.target(), "~" + reference.name(), reference.owner(), bounds, false);
    inverse.at(reference.location()).pairWith(reference);
    return reference.isDerived() ? inverse.asDerived() : inverse;
  }
}
