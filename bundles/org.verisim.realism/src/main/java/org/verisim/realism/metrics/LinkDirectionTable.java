package org.verisim.realism.metrics;

import java.util.List;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;

/** The ways in which a stored link can lead away from a node, forwards or backwards. */
public final class LinkDirectionTable {
  private LinkDirectionTable() {}

  /** The directions of each class, by its id. */
  public static List<List<Reference>> byType(Schema schema) {
    return schema.types().stream().map(type -> from(schema, type)).toList();
  }

  private static List<Reference> from(Schema schema, NodeType type) {
    return schema.directions().stream()
        .filter(direction -> !direction.isDerived() && type.conformsTo(direction.owner()))
        .toList();
  }
}
