package org.verisim.ontology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.facts.EntityPairs;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.IntegerShares;
import org.verisim.ontology.schema.Ontology;

class GenerationTest {
  private static final int SEEDS = Integer.getInteger("verisim.seeds", 10);

  @TempDir Path folder;

  @Test
  void thePapersSchemasAreMetWithinTheTolerances() {
    for (int schema = 1; schema <= 9; schema++) {
      assertEquals(
          List.of(), Graphs.missed(Graphs.generate(Graphs.paper(schema, 2))), "S" + schema);
    }
  }

  @Test
  void sharesAndDepthsThatDoNotCompeteAreMet() {
    for (int seed = 0; seed < SEEDS; seed++) {
      List<OntologyKey> missed =
          new ArrayList<>(Graphs.missed(Graphs.generate(Graphs.random(seed))));
      missed.removeIf(
          key ->
              !key.id().matches("prop_.*|.*depth.*|relation_specificity|avg_disjointness|num_.*"));
      assertEquals(List.of(), missed, "seed " + seed);
    }
  }

  @Test
  void theDescribedHierarchyHasTheAskedShape() throws IOException {
    JsonObject info =
        JsonParser.parseString(
                Files.readString(
                    Graphs.write(
                        Graphs.generate(Graphs.settings("num_entities=0")),
                        "class_info.json",
                        folder)))
            .getAsJsonObject();
    Map<String, String> parents = new HashMap<>();
    info.getAsJsonObject("direct_class2superclass")
        .asMap()
        .forEach((c, parent) -> parents.put(c, parent.getAsString()));
    List<Long> depths =
        parents.keySet().stream()
            .map(c -> Stream.iterate(c, parents::containsKey, parents::get).count())
            .toList();
    List<String> properParents = parents.values().stream().filter(parents::containsKey).toList();

    assertEquals(4, Collections.max(depths));
    assertEquals(2.5, depths.stream().mapToLong(depth -> depth).average().orElseThrow(), 0.02);
    assertEquals(2.0, (double) properParents.size() / new HashSet<>(properParents).size(), 0.05);
    assertEquals(30, info.getAsJsonObject("class2disjoints").size());
  }

  @Test
  void competingKeysAreNamed() {
    GraphSummary summary =
        GraphSurvey.of(
            Graphs.generate(
                Graphs.plain(
                    "num_entities=0 prop_transitive_relations=0.8 prop_functional_relations=0.8")),
            true,
            Progress.NONE);
    KeyMeasure missed =
        summary.measures().stream().filter(measure -> !measure.isMet()).findFirst().orElseThrow();

    assertEquals(OntologyKey.PROP_TRANSITIVE_RELATIONS, missed.key());
    assertEquals(0.5, missed.achieved());
    assertTrue(missed.rivals().contains("prop_functional_relations"), missed.rivals());
  }

  @ParameterizedTest
  @CsvSource({
    "seed=0, 800",
    "prop_irreflexive_relations=1, 760",
    "prop_asymmetric_relations=1, 380",
    "prop_symmetric_relations=1, 800",
    "prop_functional_relations=1, 40",
    "prop_inverse_functional_relations=1, 40",
    "prop_asymmetric_relations=1 prop_inverse_relations=1, 380",
    "prop_functional_relations=1 prop_inverse_functional_relations=1 prop_subproperties=1, 40",
    "prop_profiled_relations=1 avg_disjointness=0, 800"
  })
  void aSchemaIsFilledToTheBrimAndNoFurther(String words, int most) {
    OntologySettings settings = Graphs.plain("num_relations=2 num_entities=20 " + words);

    assertEquals(
        most,
        IntegerShares.sum(
            Graphs.generate(settings.with(OntologyKey.NUM_TRIPLES, most))
                .facts()
                .triplesPerRelation()));
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> Graphs.generate(settings.with(OntologyKey.NUM_TRIPLES, most + 1)));
    assertTrue(
        refusal.getMessage().contains("num_triples")
            && refusal.getMessage().contains("at most " + most),
        refusal.getMessage());
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void relationsThatFillEachOtherUpEndInARefusal() {
    List<Axiom> axioms =
        List.of(
            new Axiom(Axiom.Kind.INVERSE, 0, 1),
            Axiom.trait(Axiom.Kind.SYMMETRIC, 0),
            Axiom.trait(Axiom.Kind.IRREFLEXIVE, 0),
            Axiom.trait(Axiom.Kind.FUNCTIONAL, 0));
    Ontology ontology =
        new Ontology("urn:x", List.of(), List.of("urn:x:r", "urn:x:s"), List.of(), axioms);

    // Of five entities, one is left without a partner.
    assertTrue(
        assertThrows(
                InputException.class,
                () ->
                    KnowledgeGraph.generate(
                        ontology, Graphs.settings("num_entities=5 num_triples=9"), Progress.NONE))
            .getMessage()
            .contains("room for only 8"));
  }

  @Test
  void disjointEndsLeaveLessRoom() {
    List<Axiom> axioms =
        List.of(
            new Axiom(Axiom.Kind.DISJOINT, 0, 1),
            new Axiom(Axiom.Kind.DOMAIN, 0, 0),
            new Axiom(Axiom.Kind.RANGE, 0, 1));
    Ontology ontology =
        new Ontology(
            "urn:x",
            List.of("urn:x:A", "urn:x:B"),
            List.of("urn:x:r", "urn:x:s"),
            List.of(),
            axioms);
    OntologySettings settings = Graphs.settings("num_entities=2 num_triples=6");

    // r has the one pair from A to B, and s all four.
    assertTrue(
        assertThrows(
                InputException.class,
                () -> KnowledgeGraph.generate(ontology, settings, Progress.NONE))
            .getMessage()
            .contains("room for only 5"));
  }

  @Test
  void halfAsManyTriplesAsEntitiesStillLinkEveryEntity() {
    assertEquals(
        1000,
        Graphs.generate(Graphs.settings("num_entities=1000 num_triples=500"))
            .facts()
            .linked()
            .cardinality());
  }

  @Test
  void asManyTriplesAsEntitiesLinkEveryEntityWhateverTheTraits() {
    for (int seed = 0; seed < 30; seed++) {
      OntologySettings settings =
          Graphs.random(seed).with(OntologyKey.NUM_ENTITIES, 80).with(OntologyKey.NUM_TRIPLES, 80);
      assertEquals(80, Graphs.generate(settings).facts().linked().cardinality(), "seed " + seed);
    }
  }

  @Test
  void extremeSettingsGiveAGraphOrARefusalOfTheTriples() {
    for (int seed = 0; seed < 6 * SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int classes = random.nextInt(1, 12);
      int height = random.nextInt(1, classes + 1);
      OntologySettings settings =
          Graphs.random(seed)
              .with(OntologyKey.NUM_CLASSES, classes)
              .with(OntologyKey.MAX_HIERARCHY_DEPTH, height)
              .with(OntologyKey.AVG_CLASS_DEPTH, random.nextInt(1, height + 1))
              .with(OntologyKey.NUM_RELATIONS, random.nextInt(1, 9))
              .with(OntologyKey.NUM_ENTITIES, random.nextInt(1, 25))
              .with(OntologyKey.NUM_TRIPLES, random.nextInt(80));
      for (OntologyKey key : OntologyKey.values()) {
        settings = key.most() == 1 ? settings.with(key, random.nextInt(3) / 2.0) : settings;
      }
      try {
        assertEquals(
            settings.whole(OntologyKey.NUM_TRIPLES),
            GraphSurvey.of(Graphs.generate(settings), true, Progress.NONE).triples(),
            "seed " + seed);
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().startsWith("num_triples"), refusal.getMessage());
      }
    }
  }

  @Test
  void skewMakesHubs() {
    OntologySettings settings = Graphs.settings("num_entities=2000 num_triples=10000");
    int even = Arrays.stream(Graphs.generate(settings).facts().degrees(1)).max().orElseThrow();
    int skewed =
        Arrays.stream(Graphs.generate(settings.with(OntologyKey.DEGREE_SKEW, 1)).facts().degrees(1))
            .max()
            .orElseThrow();

    assertTrue(skewed > 5 * even, skewed + " against " + even);
  }

  @Test
  void oversamplingStatesBothDirectionsOfASymmetricRelation() {
    EntityPairs triples =
        Graphs.generate(
                Graphs.plain(
                    "num_relations=1 prop_symmetric_relations=1 num_entities=200 num_triples=800 oversample=true"))
            .facts()
            .triples()
            .get(0);
    Set<List<Integer>> pairs =
        IntStream.range(0, triples.size())
            .mapToObj(i -> List.of(triples.subject(i), triples.object(i)))
            .collect(Collectors.toSet());

    assertTrue(
        pairs.stream().filter(pair -> pairs.contains(List.of(pair.get(1), pair.get(0)))).count()
            > 700);
  }

  @Test
  void theSplitIsAPartitionWhoseTrainingPartKnowsEveryName() throws IOException {
    KnowledgeGraph graph =
        Graphs.generate(
            Graphs.settings(
                "num_entities=500 num_triples=1000 prop_validation_triples=0.1 prop_test_triples=0.2"));
    List<String> train = Files.readAllLines(Graphs.write(graph, "train.tsv", folder));
    List<String> valid = Files.readAllLines(Graphs.write(graph, "valid.tsv", folder));
    List<String> test = Files.readAllLines(Graphs.write(graph, "test.tsv", folder));

    assertEquals(List.of(700, 100, 200), List.of(train.size(), valid.size(), test.size()));
    assertEquals(1000, Stream.of(train, valid, test).flatMap(List::stream).distinct().count());
    assertEquals(
        550, train.stream().flatMap(line -> Stream.of(line.split("\t"))).distinct().count());
  }

  @Test
  void theSeedDecidesTheBytesAndTheThreadsDoNot() throws IOException {
    assertEquals(text(1, 1), text(1, 4));
    assertNotEquals(text(1, 1), text(2, 1));
  }

  private String text(int seed, int threads) throws IOException {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return Files.readString(
          Graphs.write(
              pool.submit(() -> Graphs.generate(Graphs.random(0).with(OntologyKey.SEED, seed)))
                  .join(),
              "full_graph.rdf",
              folder));
    } finally {
      pool.shutdown();
    }
  }
}
