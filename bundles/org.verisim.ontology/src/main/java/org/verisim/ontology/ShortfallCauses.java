package org.verisim.ontology;

import java.util.List;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.schema.Axiom.Kind;

/** Says what kept a key from the value that was asked. */
record ShortfallCauses(KnowledgeGraph graph) {
  private static final String TOO_FEW =
      "competes with num_relations: inverses and subproperties come in pairs, and so few relations do not divide that finely";

  /** The rest of a sentence that starts with the key. */
  String of(OntologyKey key) {
    int height = graph.taxonomy().height();
    String outsideHierarchy =
        "competes with max_hierarchy_depth: classes lie at depths 1 to " + height;
    boolean isOutside = graph.settings().number(key) > height || graph.settings().number(key) < 1;
    return switch (key) {
      case AVG_CLASS_DEPTH ->
          "competes with num_classes and max_hierarchy_depth: every depth needs a class";
      case CLASS_INHERITANCE_RATIO ->
          graph.settings().number(key) < 1
              ? "cannot be below 1: only classes with subclasses count"
              : "competes with num_classes, max_hierarchy_depth and avg_class_depth, which come first";
      case AVG_DISJOINTNESS ->
          graph.settings().number(key) > 0.5
              ? "cannot be above 0.5, at which every class is disjoint with another"
              : "competes with num_classes and avg_class_depth: too few classes lie beside each other";
      case RELATION_SPECIFICITY ->
          isOutside
              ? outsideHierarchy
              : "competes with num_relations, prop_profiled_relations and prop_reflexive_relations: there are too few domains and ranges";
      case PROP_PROFILED_RELATIONS ->
          "competes with num_relations and prop_reflexive_relations: a reflexive relation, its inverse and its superproperty can have no domain or range";
      case PROP_UNTYPED_ENTITIES ->
          height == 0
              ? "competes with the schema, which has no class"
              : "competes with num_entities, which is too small to divide that finely, or with classes that cannot have instances";
      case AVG_DEPTH_SPECIFIC_CLASS ->
          isOutside
              ? outsideHierarchy
              : "competes with num_entities and the schema: too few entities are typed, or the classes at that depth fit no relation";
      case AVG_MULTITYPING ->
          "competes with avg_depth_specific_class and avg_disjointness: too few classes can share an entity";
      case RELATION_BALANCE_RATIO ->
          "competes with num_triples and num_entities: every relation needs a triple, and functional relations and narrow domains hold only so many";
      case DEGREE_SKEW ->
          "competes with num_entities and num_triples: triples are distinct, domains and functional relations limit hubs, and every entity needs a triple";
      case AVG_LITERALS ->
          "competes with num_datatype_properties: an entity has one value at most of each property in whose domain it is";
      case PROP_VALIDATION_TRIPLES, PROP_TEST_TRIPLES ->
          "competes with num_triples: every entity and relation keeps a triple for training";
      default ->
          Kind.traits().stream()
              .filter(trait -> trait.key() == key)
              .findFirst()
              .map(this::ofTrait)
              .orElse(TOO_FEW);
    };
  }

  private String ofTrait(Kind trait) {
    OntologySettings settings = graph.settings();
    // Near a sum of 1, families of relations no longer divide evenly.
    double tight = 1 - 2.0 / settings.whole(OntologyKey.NUM_RELATIONS);
    List<String> rivals =
        Kind.traits().stream()
            .filter(other -> excludes(trait, other) || excludes(other, trait))
            .filter(
                other ->
                    settings.number(other.key()) > 0
                        && settings.number(trait.key()) + settings.number(other.key()) > tight)
            .map(other -> other.key().id())
            .toList();
    return rivals.isEmpty()
        ? TOO_FEW
        : "competes with "
            + String.join(" and ", rivals)
            + ": a relation cannot be both and still link two entities in OWL 2 DL";
  }

  private static boolean excludes(Kind trait, Kind other) {
    return trait == Kind.SYMMETRIC
        ? other == Kind.ASYMMETRIC
        : !trait.needsSimpleRelation() && other.needsSimpleRelation();
  }
}
