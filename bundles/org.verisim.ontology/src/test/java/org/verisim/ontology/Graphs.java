package org.verisim.ontology;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.SchemaGenerator;
import org.verisim.ontology.write.GraphFiles;

/** Settings and graphs for the tests. */
public final class Graphs {
  private Graphs() {}

  /** The defaults, changed by words such as {@code num_classes=5}. */
  public static OntologySettings settings(String words) {
    OntologySettings settings = OntologySettings.DEFAULTS;
    for (String word : words.strip().split("\\s+")) {
      settings = settings.with(word.split("=")[0], word.split("=")[1], Location.NOWHERE);
    }
    return settings;
  }

  /** Settings in which no relation has a trait, an inverse, a superproperty or a domain. */
  public static OntologySettings plain(String words) {
    return settings(
        "prop_symmetric_relations=0 prop_inverse_relations=0 prop_transitive_relations=0 prop_reflexive_relations=0 prop_subproperties=0 prop_profiled_relations=0 "
            + words);
  }

  public static KnowledgeGraph generate(OntologySettings settings) {
    return KnowledgeGraph.generate(
        SchemaGenerator.generate(settings, Progress.NONE), settings, Progress.NONE);
  }

  /** Schema 1 to 9 of the PyGraft paper's table 4, with graph 1 to 3 of its table 5. */
  public static OntologySettings paper(int schema, int graph) {
    int size = (schema - 1) / 3;
    double share = ((schema - 1) % 3 + 1) / 10.0;
    OntologySettings settings =
        settings(
                "prop_untyped_entities=0.3 avg_depth_specific_class=2 multityping=true avg_multityping=2")
            .with(OntologyKey.NUM_ENTITIES, (int) Math.pow(10, graph + 1))
            .with(OntologyKey.NUM_TRIPLES, (int) Math.pow(10, graph + 2))
            .with(OntologyKey.MAX_HIERARCHY_DEPTH, 3 + size);
    for (OntologyKey key : List.of(OntologyKey.NUM_CLASSES, OntologyKey.NUM_RELATIONS)) {
      settings = settings.with(key, List.of(25, 100, 250).get(size));
    }
    for (OntologyKey key : List.of(OntologyKey.AVG_CLASS_DEPTH, OntologyKey.RELATION_SPECIFICITY)) {
      settings = settings.with(key, List.of(1.5, 2.5, 3.0).get(size));
    }
    for (OntologyKey key :
        List.of(
            OntologyKey.AVG_DISJOINTNESS,
            OntologyKey.PROP_REFLEXIVE_RELATIONS,
            OntologyKey.PROP_IRREFLEXIVE_RELATIONS,
            OntologyKey.PROP_ASYMMETRIC_RELATIONS,
            OntologyKey.PROP_SYMMETRIC_RELATIONS,
            OntologyKey.PROP_TRANSITIVE_RELATIONS,
            OntologyKey.PROP_INVERSE_RELATIONS)) {
      settings = settings.with(key, share);
    }
    return settings;
  }

  /** Every construct together, in shares that do not compete. */
  public static OntologySettings random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int height = random.nextInt(3, 6);
    int entities = random.nextInt(60, 200);
    OntologySettings settings =
        settings("multityping=true num_datatype_properties=5 seed=" + seed)
            .with(OntologyKey.NUM_CLASSES, random.nextInt(30, 60))
            .with(OntologyKey.MAX_HIERARCHY_DEPTH, height)
            .with(OntologyKey.AVG_DISJOINTNESS, random.nextDouble(0.1, 0.45))
            .with(OntologyKey.NUM_RELATIONS, random.nextInt(34, 50))
            .with(OntologyKey.PROP_PROFILED_RELATIONS, random.nextDouble(0.3, 1))
            .with(OntologyKey.PROFILE_SIDE, random.nextBoolean() ? "both" : "partial")
            .with(OntologyKey.NUM_ENTITIES, entities)
            .with(OntologyKey.NUM_TRIPLES, entities * random.nextInt(1, 7))
            .with(OntologyKey.OVERSAMPLE, random.nextBoolean())
            .with(OntologyKey.DEGREE_SKEW, random.nextInt(2))
            .with(OntologyKey.PROP_UNTYPED_ENTITIES, random.nextDouble(0.5))
            .with(OntologyKey.RELATION_BALANCE_RATIO, random.nextDouble(0.5, 1));
    for (OntologyKey key :
        List.of(
            OntologyKey.AVG_CLASS_DEPTH,
            OntologyKey.RELATION_SPECIFICITY,
            OntologyKey.AVG_DEPTH_SPECIFIC_CLASS)) {
      settings = settings.with(key, random.nextDouble(1.5, height - 0.5));
    }
    for (Axiom.Kind trait : Axiom.Kind.traits()) {
      settings = settings.with(trait.key(), random.nextDouble(0.05, 0.45));
    }
    return settings
        .with(OntologyKey.PROP_INVERSE_RELATIONS, random.nextDouble(0.1, 0.9))
        .with(OntologyKey.PROP_SUBPROPERTIES, random.nextDouble(0.1, 0.9));
  }

  public static Path write(KnowledgeGraph graph, String name, Path folder) {
    AtomicFile.write(
        folder.resolve(name),
        new GraphFiles(graph, GraphSurvey.of(graph, true, Progress.NONE), List.of(), Progress.NONE)
            .content(name));
    return folder.resolve(name);
  }

  public static List<OntologyKey> missed(KnowledgeGraph graph) {
    return GraphSurvey.of(graph, true, Progress.NONE).measures().stream()
        .filter(measure -> !measure.isMet())
        .map(KeyMeasure::key)
        .toList();
  }
}
