package org.verisim.ontology;

import java.util.List;
import java.util.SortedMap;

/**
 * The figures of a knowledge graph, small enough to keep after the graph is gone.
 *
 * @param classesByDepth from depth 1
 * @param entitiesByDepth by the depth of their most specific class, from 0 for the untyped
 * @param classes the stated instances of each class
 * @param relations the triples of each relation
 * @param outDegrees for each degree, the number of entities that have it
 * @param unlinked the entities that are in no triple
 */
public record GraphSummary(
    String name,
    List<KeyMeasure> measures,
    List<Integer> classesByDepth,
    List<Integer> entitiesByDepth,
    List<Count> classes,
    List<Count> relations,
    SortedMap<Integer, Integer> outDegrees,
    SortedMap<Integer, Integer> inDegrees,
    int unlinked,
    int literals,
    int inconsistencies) {

  /** How often a class or relation is used. */
  public record Count(String name, int count) {}

  public int entities() {
    return entitiesByDepth.stream().mapToInt(Integer::intValue).sum();
  }

  public int triples() {
    return relations.stream().mapToInt(Count::count).sum();
  }
}
