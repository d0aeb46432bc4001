package org.verisim.ontology;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.ontology.config.Key;
import org.verisim.ontology.config.Settings;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.SchemaGenerator;
import org.verisim.ontology.write.GraphFiles;

/** Settings and graphs for the tests. */
public final class Graphs {
  private Graphs() {}

  /** The defaults, changed by words such as {@code num_classes=5}. */
  public static Settings settings(String words) {
    Settings settings = Settings.DEFAULTS;
    for (String word : words.strip().split("\\s+")) {
      settings = settings.with(word.split("=")[0], word.split("=")[1], Location.NOWHERE);
    }
    return settings;
  }

  /** Settings in which no relation has a trait, an inverse, a superproperty or a domain. */
  public static Settings plain(String words) {
    return settings(
        "prop_symmetric_relations=0 prop_inverse_relations=0 prop_transitive_relations=0 prop_reflexive_relations=0 prop_subproperties=0 prop_profiled_relations=0 "
            + words);
  }

  public static KnowledgeGraph generate(Settings settings) {
    return KnowledgeGraph.generate(
        SchemaGenerator.generate(settings, Progress.NONE), settings, Progress.NONE);
  }

  /** Schema 1 to 9 of the PyGraft paper's table 4, with graph 1 to 3 of its table 5. */
  public static Settings paper(int schema, int graph) {
    int size = (schema - 1) / 3;
    double share = ((schema - 1) % 3 + 1) / 10.0;
    Settings settings =
        settings(
                "prop_untyped_entities=0.3 avg_depth_specific_class=2 multityping=true avg_multityping=2")
            .with(Key.NUM_ENTITIES, (int) Math.pow(10, graph + 1))
            .with(Key.NUM_TRIPLES, (int) Math.pow(10, graph + 2))
            .with(Key.MAX_HIERARCHY_DEPTH, 3 + size);
    for (Key key : List.of(Key.NUM_CLASSES, Key.NUM_RELATIONS)) {
      settings = settings.with(key, List.of(25, 100, 250).get(size));
    }
    for (Key key : List.of(Key.AVG_CLASS_DEPTH, Key.RELATION_SPECIFICITY)) {
      settings = settings.with(key, List.of(1.5, 2.5, 3.0).get(size));
    }
    for (Key key :
        List.of(
            Key.AVG_DISJOINTNESS,
            Key.PROP_REFLEXIVE_RELATIONS,
            Key.PROP_IRREFLEXIVE_RELATIONS,
            Key.PROP_ASYMMETRIC_RELATIONS,
            Key.PROP_SYMMETRIC_RELATIONS,
            Key.PROP_TRANSITIVE_RELATIONS,
            Key.PROP_INVERSE_RELATIONS)) {
      settings = settings.with(key, share);
    }
    return settings;
  }

  /** Every construct together, in shares that do not compete. */
  public static Settings random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int height = random.nextInt(3, 6);
    int entities = random.nextInt(60, 200);
    Settings settings =
        settings("multityping=true num_datatype_properties=5 seed=" + seed)
            .with(Key.NUM_CLASSES, random.nextInt(30, 60))
            .with(Key.MAX_HIERARCHY_DEPTH, height)
            .with(Key.AVG_DISJOINTNESS, random.nextDouble(0.1, 0.45))
            .with(Key.NUM_RELATIONS, random.nextInt(34, 50))
            .with(Key.PROP_PROFILED_RELATIONS, random.nextDouble(0.3, 1))
            .with(Key.PROFILE_SIDE, random.nextBoolean() ? "both" : "partial")
            .with(Key.NUM_ENTITIES, entities)
            .with(Key.NUM_TRIPLES, entities * random.nextInt(1, 7))
            .with(Key.OVERSAMPLE, random.nextBoolean())
            .with(Key.DEGREE_SKEW, random.nextInt(2))
            .with(Key.PROP_UNTYPED_ENTITIES, random.nextDouble(0.5))
            .with(Key.RELATION_BALANCE_RATIO, random.nextDouble(0.5, 1));
    for (Key key :
        List.of(Key.AVG_CLASS_DEPTH, Key.RELATION_SPECIFICITY, Key.AVG_DEPTH_SPECIFIC_CLASS)) {
      settings = settings.with(key, random.nextDouble(1.5, height - 0.5));
    }
    for (Axiom.Kind trait : Axiom.Kind.traits()) {
      settings = settings.with(trait.key(), random.nextDouble(0.05, 0.45));
    }
    return settings
        .with(Key.PROP_INVERSE_RELATIONS, random.nextDouble(0.1, 0.9))
        .with(Key.PROP_SUBPROPERTIES, random.nextDouble(0.1, 0.9));
  }

  public static Path write(KnowledgeGraph graph, String name, Path folder) {
    AtomicFile.write(
        folder.resolve(name),
        new GraphFiles(graph, Survey.of(graph, true), List.of(), Progress.NONE).content(name));
    return folder.resolve(name);
  }

  public static List<Key> missed(KnowledgeGraph graph) {
    return Survey.of(graph, true).measures().stream()
        .filter(measure -> !measure.isMet())
        .map(Measure::key)
        .toList();
  }
}
