package org.verisim.ontology.facts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.verisim.base.IntList;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.Taxonomy;

/**
 * The facts of a knowledge graph.
 *
 * @param triples for each relation
 * @param literals for each datatype property, the entities that have a value
 */
public record FactBase(
    TypedEntities entities, List<EntityPairs> triples, List<BitSet> literals, long seed) {
  /** So many entities, of which nothing is stated. */
  public static FactBase bare(Ontology ontology, int entities) {
    return new FactBase(
        new TypedEntities(new Taxonomy(0, List.of()), new int[entities + 1], new IntList()),
        ontology.relations().stream().map(unused -> new EntityPairs()).toList(),
        ontology.attributes().stream().map(unused -> new BitSet()).toList(),
        0);
  }

  /** The local name of an entity. */
  public static String name(int entity) {
    return "E" + (entity + 1);
  }

  public int[] triplesPerRelation() {
    return triples.stream().mapToInt(EntityPairs::size).toArray();
  }

  /** For each entity, the triples that it is the subject (side 0) or the object (side 1) of. */
  public int[] degrees(int side) {
    int[] degrees = new int[entities.size()];
    for (EntityPairs pairs : triples) {
      for (int i = 0; i < pairs.size(); i++) {
        degrees[pairs.end(i, side)]++;
      }
    }
    return degrees;
  }

  /** For each entity, the ends of triples that it takes. */
  public int[] degrees() {
    int[] degrees = degrees(0);
    int[] in = degrees(1);
    Arrays.setAll(degrees, entity -> degrees[entity] + in[entity]);
    return degrees;
  }

  /** The entities that are in a triple. */
  public BitSet linked() {
    BitSet linked = new BitSet(entities.size());
    for (EntityPairs pairs : triples) {
      for (int i = 0; i < pairs.size(); i++) {
        linked.set(pairs.subject(i));
        linked.set(pairs.object(i));
      }
    }
    return linked;
  }
}
