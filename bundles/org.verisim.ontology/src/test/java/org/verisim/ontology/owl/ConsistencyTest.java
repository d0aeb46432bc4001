package org.verisim.ontology.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.HermiT.Reasoner;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.profiles.OWL2DLProfile;
import org.verisim.base.Progress;
import org.verisim.ontology.Graphs;
import org.verisim.ontology.KnowledgeGraph;
import org.verisim.ontology.ReasonerVerdict;
import org.verisim.ontology.check.RuleCheck;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.facts.PlantedInconsistency;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.write.RdfSyntax;

/**
 * Reads the written files back with the OWL API, and has HermiT judge them. With {@code
 * -Dverisim.large} it takes all 27 configurations of the PyGraft paper.
 */
class ConsistencyTest {
  private static final boolean LARGE = System.getProperty("verisim.large") != null;

  @TempDir Path folder;

  static Stream<List<Integer>> paperConfigurations() {
    return IntStream.rangeClosed(1, LARGE ? 3 : 1)
        .boxed()
        .flatMap(
            graph ->
                IntStream.rangeClosed(1, LARGE ? 9 : 3).mapToObj(schema -> List.of(schema, graph)));
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("verisim.seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("paperConfigurations")
  void thePapersConfigurationsAreConsistent(List<Integer> configuration) {
    KnowledgeGraph graph =
        Graphs.generate(Graphs.paper(configuration.get(0), configuration.get(1)));

    assertEquals(List.of(), Graphs.missed(graph));
    judge(graph);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyConstructTogetherIsConsistent(int seed) {
    KnowledgeGraph graph =
        Graphs.generate(
            Graphs.random(seed)
                .with(OntologyKey.FORMAT, OntologyKey.FORMAT.choices().get(seed % 3)));

    assertEquals(13, graph.ontology().axioms().stream().map(Axiom::kind).distinct().count());
    judge(graph);
    assertEquals(
        ReasonerVerdict.CONSISTENT, HermitReasoner.checkGenerated(graph, Progress.NONE).verdict());
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "DISJOINT",
        "DOMAIN",
        "RANGE",
        "IRREFLEXIVE",
        "ASYMMETRIC",
        "FUNCTIONAL",
        "INVERSE_FUNCTIONAL"
      })
  void bothChecksFindEachFaultAlone(Axiom.Kind kind) {
    List<KnowledgeGraph> offering =
        IntStream.range(0, 100)
            .mapToObj(
                seed ->
                    Graphs.generate(
                        Graphs.random(seed)
                            .with(OntologyKey.NUM_INCONSISTENCIES, 7)
                            .with(OntologyKey.AVG_DISJOINTNESS, 0.5)))
            .filter(graph -> graph.faults().stream().anyMatch(fault -> fault.broken() == kind))
            .limit(Math.max(1, Integer.getInteger("verisim.seeds", 0) / 10))
            .toList();

    assertFalse(offering.isEmpty());
    for (KnowledgeGraph all : offering) {
      List<PlantedInconsistency> one =
          all.faults().stream().filter(fault -> fault.broken() == kind).limit(1).toList();
      KnowledgeGraph graph =
          new KnowledgeGraph(
              all.settings(), all.ontology(), all.taxonomy(), all.facts(), one, all.split());

      assertTrue(
          RuleCheck.culprits(
                  graph.ontology(), graph.facts(), graph.faultyStatements(), Progress.NONE)
              .get(one.get(0).entity()));
      assertEquals(
          ReasonerVerdict.INCONSISTENT, HermitReasoner.check(graph, Progress.NONE).verdict());
      assertFalse(new Reasoner(new Configuration(), readBack(graph)).isConsistent());
    }
  }

  @Test
  void theRuleCheckAgreesWithHermitOnArbitraryTriples() {
    OntologySettings settings =
        Graphs.random(1)
            .with(OntologyKey.PROP_FUNCTIONAL_RELATIONS, 0)
            .with(OntologyKey.PROP_INVERSE_FUNCTIONAL_RELATIONS, 0)
            .with(OntologyKey.NUM_ENTITIES, 8)
            .with(OntologyKey.NUM_TRIPLES, 120)
            .with(OntologyKey.NUM_RELATIONS, 12)
            .with(OntologyKey.AVG_DISJOINTNESS, 0.5)
            .with(OntologyKey.NUM_DATATYPE_PROPERTIES, 0);
    KnowledgeGraph clean = Graphs.generate(settings);
    SplittableRandom random = new SplittableRandom(0);
    Set<ReasonerVerdict> seen = new HashSet<>();
    for (int i = 0; i < 5 * Integer.getInteger("verisim.seeds", 6); i++) {
      List<PlantedInconsistency.Statement> triple =
          List.of(
              new PlantedInconsistency.Statement(
                  random.nextInt(8), random.nextInt(12), random.nextInt(8)));
      KnowledgeGraph graph =
          new KnowledgeGraph(
              settings,
              clean.ontology(),
              clean.taxonomy(),
              clean.facts(),
              List.of(new PlantedInconsistency(Axiom.Kind.DOMAIN, 0, triple)),
              clean.split());
      ReasonerVerdict verdict = HermitReasoner.check(graph, Progress.NONE).verdict();

      assertEquals(
          verdict == ReasonerVerdict.CONSISTENT,
          RuleCheck.culprits(graph.ontology(), graph.facts(), triple, Progress.NONE).isEmpty(),
          triple.toString());
      seen.add(verdict);
    }
    assertEquals(Set.of(ReasonerVerdict.CONSISTENT, ReasonerVerdict.INCONSISTENT), seen);
  }

  @Test
  void aRelationThatCanHaveNoInstanceFailsTheSchemaCheck() {
    Ontology ontology =
        new Ontology(
            "urn:x",
            List.of(),
            List.of("urn:x:r"),
            List.of(),
            List.of(Axiom.trait(Axiom.Kind.SYMMETRIC, 0), Axiom.trait(Axiom.Kind.ASYMMETRIC, 0)));
    KnowledgeGraph graph =
        KnowledgeGraph.generate(ontology, Graphs.settings("num_entities=0"), Progress.NONE);

    assertEquals(ReasonerVerdict.CONSISTENT, HermitReasoner.check(graph, Progress.NONE).verdict());
    assertEquals(
        ReasonerVerdict.INCONSISTENT,
        HermitReasoner.checkGenerated(graph, Progress.NONE).verdict());
  }

  private void judge(KnowledgeGraph graph) {
    OWLOntology owl = readBack(graph);

    assertEquals(List.of(), new OWL2DLProfile().checkOntology(owl).getViolations());
    assertEquals(
        graph.settings().whole(OntologyKey.NUM_TRIPLES),
        owl.getAxiomCount(AxiomType.OBJECT_PROPERTY_ASSERTION));
    assertEquals(
        graph.settings().whole(OntologyKey.NUM_ENTITIES),
        owl.axioms(AxiomType.OBJECT_PROPERTY_ASSERTION)
            .flatMap(OWLAxiom::individualsInSignature)
            .distinct()
            .count());
    assertEquals(
        graph.settings().whole(OntologyKey.NUM_RELATIONS),
        owl.axioms(AxiomType.OBJECT_PROPERTY_ASSERTION)
            .map(axiom -> axiom.getProperty())
            .distinct()
            .count());
    assertTrue(new Reasoner(new Configuration(), owl).isConsistent());
  }

  private OWLOntology readBack(KnowledgeGraph graph) {
    return OfflineManager.read(
        Graphs.write(graph, "full_graph." + RdfSyntax.of(graph.settings()).extension(), folder),
        "urn:base:");
  }
}
