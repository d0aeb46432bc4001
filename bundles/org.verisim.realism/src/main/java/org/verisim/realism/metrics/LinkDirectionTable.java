package org.verisim.realism.metrics;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;

/** The ways in which a stored link can lead away from a node, forwards or backwards. */
public final class LinkDirectionTable {
  private LinkDirectionTable() {}

  /** The directions of each class, by its id. */
  public static List<List<Reference>> byType(Schema schema) {
    Map<NodeType, List<Reference>> own =
        schema.directions().stream()
            .filter(direction -> !direction.isDerived())
            .collect(Collectors.groupingBy(Reference::owner));
    return schema.types().stream()
        .map(
            type ->
                type.ancestors().stream()
                    .flatMap(owner -> own.getOrDefault(owner, List.of()).stream())
                    .sorted(Comparator.comparingInt(Reference::id))
                    .toList())
        .toList();
  }
}
