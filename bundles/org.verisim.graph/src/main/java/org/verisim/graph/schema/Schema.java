package org.verisim.graph.schema;

import java.util.List;
import java.util.Optional;

/**
 * A finished metamodel, safe to share between threads.
 *
 * @param references the declared references
 * @param directions the declared references, then their undeclared inverses
 */
public record Schema(
    List<NodeType> types,
    List<Reference> references,
    List<Reference> directions,
    List<Attribute> attributes) {

  /** The first class of that name, which may be qualified as {@code package::Class}. */
  public Optional<NodeType> type(String name) {
    return types.stream()
        .filter(
            type ->
                type.name().equals(name) || name.equals(type.packageName() + "::" + type.name()))
        .findFirst();
  }
}
