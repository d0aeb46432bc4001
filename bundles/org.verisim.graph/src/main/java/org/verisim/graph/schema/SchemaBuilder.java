package org.verisim.graph.schema;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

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
    List<List<NodeType>> subtypes = byType(types, NodeType::ancestors);
    List<List<Reference>> allReferences =
        byType(references, each -> subtypes.get(each.owner().id()));
    List<List<Attribute>> allAttributes =
        byType(attributes, each -> subtypes.get(each.owner().id()));
    for (int id = 0; id < types.size(); id++) {
      types.get(id).resolveMembers(subtypes.get(id), allReferences.get(id), allAttributes.get(id));
    }
    return schema;
  }

  /** For each class the items that name it, in their order. */
  private <T> List<List<T>> byType(List<T> items, Function<T, List<NodeType>> named) {
    List<List<T>> lists = new ArrayList<>();
    types.forEach(type -> lists.add(new ArrayList<>()));
    items.forEach(item -> named.apply(item).forEach(type -> lists.get(type.id()).add(item)));
    return lists;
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
