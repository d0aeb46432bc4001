package org.verisim.ontology.schema;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.schema.Axiom.Kind;

/** Measures a schema's declared axioms, with PyGraft's definitions. */
public final class SchemaFigures {
  private SchemaFigures() {}

  /** The value of each key about the schema, in the order of the keys. */
  public static Map<OntologyKey, Double> of(Ontology ontology, Taxonomy taxonomy) {
    Map<OntologyKey, Double> figures = new EnumMap<>(OntologyKey.class);
    int classes = taxonomy.size();
    figures.put(OntologyKey.NUM_CLASSES, (double) classes);
    figures.put(OntologyKey.MAX_HIERARCHY_DEPTH, (double) taxonomy.height());
    figures.put(
        OntologyKey.AVG_CLASS_DEPTH,
        IntStream.range(0, classes).map(taxonomy::depth).average().orElse(0));
    figures.put(
        OntologyKey.CLASS_INHERITANCE_RATIO,
        IntStream.range(0, classes)
            .map(c -> taxonomy.children(c).size())
            .filter(children -> children > 0)
            .average()
            .orElse(0));
    figures.put(
        OntologyKey.AVG_DISJOINTNESS,
        share(involved(ontology, Kind.DISJOINT).size(), 2L * classes));

    int relations = ontology.relations().size();
    List<Axiom> profiles =
        Stream.concat(ontology.axioms(Kind.DOMAIN), ontology.axioms(Kind.RANGE)).toList();
    long ends =
        profiles.stream().map(axiom -> Axiom.trait(axiom.kind(), axiom.first())).distinct().count();
    figures.put(OntologyKey.NUM_RELATIONS, (double) relations);
    figures.put(
        OntologyKey.RELATION_SPECIFICITY,
        profiles.stream().mapToInt(axiom -> taxonomy.depth(axiom.second())).average().orElse(0));
    figures.put(
        OntologyKey.PROP_PROFILED_RELATIONS,
        share(ends, 2 * (relations - ontology.axioms(Kind.REFLEXIVE).count())));
    Kind.traits()
        .forEach(
            trait -> figures.put(trait.key(), share(ontology.axioms(trait).count(), relations)));
    figures.put(
        OntologyKey.PROP_INVERSE_RELATIONS,
        share(involved(ontology, Kind.INVERSE).size(), relations));
    figures.put(
        OntologyKey.PROP_SUBPROPERTIES,
        share(2 * ontology.axioms(Kind.SUBPROPERTY).count(), relations));
    figures.put(OntologyKey.NUM_DATATYPE_PROPERTIES, (double) ontology.attributes().size());
    return figures;
  }

  /** What stands at either end of the axioms of a kind, in order. */
  public static List<Integer> involved(Ontology ontology, Kind kind) {
    return ontology
        .axioms(kind)
        .flatMap(axiom -> Stream.of(axiom.first(), axiom.second()))
        .distinct()
        .sorted()
        .toList();
  }

  private static double share(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }
}
