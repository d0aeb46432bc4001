package org.verisim.ontology.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.model.AxiomType;
import org.verisim.base.CancelledException;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.ontology.GraphSummary;
import org.verisim.ontology.GraphSurvey;
import org.verisim.ontology.Graphs;
import org.verisim.ontology.KnowledgeGraph;
import org.verisim.ontology.ReasonerVerdict;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.write.RdfSyntax;

class UserOntologyTest {
  private static final String PREFIXES =
      """
      PREFIX : <http://example.org/a&b#>
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      """;

  private static final String FAMILY =
      """
      <http://example.org/family> a owl:Ontology ; owl:imports <missing.ttl> .
      :Person a owl:Class ; owl:disjointWith :Place . :Place a owl:Class . :Pet a owl:Class .
      :Woman a owl:Class ; rdfs:subClassOf :Person . :Lady a owl:Class ; owl:equivalentClass :Woman .
      :Centaur a owl:Class ; rdfs:subClassOf :Person, :Place .
      :Mother a owl:Class ; rdfs:subClassOf :Woman, [ a owl:Restriction ; owl:onProperty :child ; owl:maxCardinality 0 ] .
      :ancestor a owl:ObjectProperty, owl:TransitiveProperty, owl:IrreflexiveProperty .
      :parent a owl:ObjectProperty, owl:AsymmetricProperty ; rdfs:subPropertyOf :ancestor ; rdfs:domain :Person .
      :mother a owl:ObjectProperty, owl:FunctionalProperty ; rdfs:subPropertyOf :parent ; rdfs:range :Mother .
      :child a owl:ObjectProperty ; owl:inverseOf :parent .
      :home a owl:ObjectProperty ; rdfs:domain [ a owl:Class ; owl:unionOf (:Person :Pet) ] ; rdfs:range :Place .
      :never a owl:ObjectProperty ; rdfs:domain :Centaur .
      :born a owl:DatatypeProperty ; rdfs:domain :Person ; rdfs:range xsd:date .
      :photo a owl:DatatypeProperty ; rdfs:range xsd:hexBinary .
      """;

  @TempDir Path folder;

  @Test
  void whatIsNotHonouredIsNamed() throws IOException {
    List<String> kinds =
        read(FAMILY).unhonoured().stream()
            .map(axiom -> axiom.substring(0, axiom.indexOf('(')))
            .sorted()
            .toList();

    assertEquals(
        List.of("DataPropertyRange", "Import", "IrreflexiveObjectProperty", "SubClassOf"), kinds);
  }

  @Test
  void readingCanBeCancelled() throws IOException {
    Path file = Files.writeString(folder.resolve("slow.ttl"), PREFIXES + FAMILY);
    Progress cancelled =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };

    assertThrows(CancelledException.class, () -> UserOntology.read(file, "urn:base:", cancelled));
  }

  @Test
  void factsHonourTheRestAndLeaveOutWhatCanHaveNoInstance() throws IOException {
    UserOntology own = read(FAMILY);
    KnowledgeGraph graph =
        KnowledgeGraph.generate(
            own.ontology(),
            Graphs.settings("num_entities=40 num_triples=200 multityping=true"),
            Progress.NONE);
    GraphSummary summary = GraphSurvey.of(graph, false, Progress.NONE);

    assertEquals(List.of("Centaur", "never"), unused(summary));
    assertTrue(summary.literals() > 0);
    assertEquals(ReasonerVerdict.CONSISTENT, HermitReasoner.check(graph, Progress.NONE).verdict());
    assertEquals(
        own.ontology().axioms(),
        UserOntology.read(Graphs.write(graph, "schema.rdf", folder), "urn:base:", Progress.NONE)
            .ontology()
            .axioms());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "turtle", "ntriples"})
  void literalsSuitTheirNamesAndRangesInEverySyntax(String format) throws IOException {
    UserOntology own =
        read(
            """
            :Person a owl:Class . :knows a owl:ObjectProperty .
            :email a owl:DatatypeProperty . :guard a owl:DatatypeProperty . :id a owl:DatatypeProperty .
            :name a owl:DatatypeProperty ; rdfs:domain :Person .
            :born a owl:DatatypeProperty ; rdfs:range xsd:gYear .
            :latitude a owl:DatatypeProperty ; rdfs:range xsd:positiveInteger .
            """);
    OntologySettings settings =
        Graphs.settings("num_entities=30 num_triples=40 avg_literals=6 format=" + format);
    KnowledgeGraph graph = KnowledgeGraph.generate(own.ontology(), settings, Progress.NONE);
    Path file = Graphs.write(graph, "full_graph." + RdfSyntax.of(settings).extension(), folder);
    Map<String, String> shapes =
        Map.of(
            "email",
            "[a-z.]+@example\\.[a-z]+",
            "guard",
            "\\w+ (>|==) \\d+",
            "id",
            "item\\d+",
            "name",
            "\\p{Lu}[\\p{L}-]+ [\\p{L} ']+",
            "born",
            "19[4-9]\\d|20[01]\\d",
            "latitude",
            "[1-9]\\d?");

    Set<String> seen = new HashSet<>();
    OfflineManager.read(file, "urn:base:")
        .axioms(AxiomType.DATA_PROPERTY_ASSERTION)
        .forEach(
            fact -> {
              String name = fact.getProperty().asOWLDataProperty().getIRI().getShortForm();
              assertTrue(fact.getObject().getLiteral().matches(shapes.get(name)), fact.toString());
              seen.add(name);
            });
    assertEquals(shapes.keySet(), seen);
  }

  @Test
  void eachSubpropertyTakesTheClassOfAUnionThatSuitsIt() throws IOException {
    UserOntology own =
        read(
            """
            :A a owl:Class ; owl:disjointWith :B, :C . :B a owl:Class ; owl:disjointWith :C .
            :C a owl:Class . :D a owl:Class ; owl:disjointWith :A . :E a owl:Class ; owl:disjointWith :B .
            :any a owl:ObjectProperty ;
              rdfs:domain [ a owl:Class ; owl:unionOf (:A :B) ] ;
              rdfs:range [ a owl:Class ; owl:unionOf (:A :B) ] .
            :ab a owl:ObjectProperty ; rdfs:subPropertyOf :any ; rdfs:domain :A ; rdfs:range :B .
            :de a owl:ObjectProperty ; rdfs:subPropertyOf :any ; rdfs:domain :D ; rdfs:range :E .
            :back a owl:ObjectProperty ; owl:inverseOf :ab .
            :never a owl:ObjectProperty ; rdfs:subPropertyOf :any ; rdfs:domain :C .
            :link a owl:ObjectProperty .
            """);
    KnowledgeGraph graph =
        KnowledgeGraph.generate(
            own.ontology(), Graphs.settings("num_entities=60 num_triples=200"), Progress.NONE);

    assertEquals(List.of("never"), unused(GraphSurvey.of(graph, false, Progress.NONE)));
    assertEquals(
        ReasonerVerdict.CONSISTENT,
        HermitReasoner.checkAgainst(own, graph, Progress.NONE).verdict());
  }

  @Test
  void theCheckAgainstTheWholeFileSeesUnions() throws IOException {
    String plain =
        """
        :A a owl:Class . :B a owl:Class . :C a owl:Class ; owl:disjointWith :A, :B .
        :r a owl:ObjectProperty ; rdfs:domain :C .
        """;
    KnowledgeGraph graph =
        KnowledgeGraph.generate(
            read(plain).ontology(), Graphs.settings("num_entities=6 num_triples=5"), Progress.NONE);
    UserOntology stricter = read(plain + ":r rdfs:domain [ a owl:Class ; owl:unionOf (:A :B) ] .");

    assertEquals(
        ReasonerVerdict.INCONSISTENT,
        HermitReasoner.checkAgainst(stricter, graph, Progress.NONE).verdict());
  }

  @Test
  void aRelationIsUsedAlthoughItsClassLiesAtAnotherDepthThanAsked() throws IOException {
    UserOntology own =
        read(
            """
            :Thing a owl:Class . :Tool a owl:Class ; rdfs:subClassOf :Thing .
            :Day a owl:Class ; owl:disjointWith :Thing .
            :part a owl:ObjectProperty ; rdfs:domain :Thing ; rdfs:range :Thing .
            :next a owl:ObjectProperty ; rdfs:domain :Day ; rdfs:range :Day .
            """);
    GraphSummary summary =
        GraphSurvey.of(
            KnowledgeGraph.generate(
                own.ontology(),
                Graphs.settings("num_entities=200 num_triples=400 avg_depth_specific_class=2"),
                Progress.NONE),
            false,
            Progress.NONE);

    assertEquals(List.of("Thing"), unused(summary));
    assertTrue(summary.entitiesByDepth().get(2) >= 180);
  }

  @Test
  void hermitTellsWhetherTheAxiomsLeftOutAreBroken() throws IOException {
    String property =
        ":A a owl:Class . :r a owl:ObjectProperty ; rdfs:domain :A . :A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :r ; %s ] .";
    Map<String, ReasonerVerdict> verdicts =
        Map.of(
            "owl:someValuesFrom :A",
            ReasonerVerdict.CONSISTENT,
            "owl:allValuesFrom owl:Nothing",
            ReasonerVerdict.INCONSISTENT);
    for (Map.Entry<String, ReasonerVerdict> restriction : verdicts.entrySet()) {
      UserOntology own = read(property.formatted(restriction.getKey()));
      KnowledgeGraph graph =
          KnowledgeGraph.generate(
              own.ontology(), Graphs.settings("num_entities=5 num_triples=5"), Progress.NONE);

      assertEquals(
          restriction.getValue(), HermitReasoner.checkAgainst(own, graph, Progress.NONE).verdict());
    }
  }

  @Test
  void aSchemaMadeEarlierGivesTheSameFacts() throws IOException {
    for (String format : OntologyKey.FORMAT.choices()) {
      OntologySettings settings = Graphs.random(3).with(OntologyKey.FORMAT, format);
      KnowledgeGraph first = Graphs.generate(settings);
      UserOntology own =
          UserOntology.read(
              Graphs.write(first, "schema." + RdfSyntax.of(settings).extension(), folder),
              "urn:base:",
              Progress.NONE);
      String before = Files.readString(Graphs.write(first, "full_graph", folder));

      assertEquals(List.of(), own.unhonoured());
      assertEquals(
          before,
          Files.readString(
              Graphs.write(
                  KnowledgeGraph.generate(own.ontology(), settings, Progress.NONE),
                  "full_graph",
                  folder)));
    }
  }

  @Test
  void anInconsistentOntologyIsRefused() {
    String text =
        ":A a owl:Class ; owl:disjointWith :B . :B a owl:Class . :r a owl:ObjectProperty, owl:ReflexiveProperty ; rdfs:domain :A ; rdfs:range :B .";

    assertTrue(
        assertThrows(InputException.class, () -> read(text)).getMessage().contains("inconsistent"));
  }

  @Test
  void aSyntaxErrorHasItsLine() {
    assertEquals(
        6,
        assertThrows(InputException.class, () -> read(":A a owl:Class .\n:B a ; ; ."))
            .diagnostics()
            .get(0)
            .location()
            .line());
  }

  private static List<String> unused(GraphSummary summary) {
    return Stream.concat(summary.classes().stream(), summary.relations().stream())
        .filter(count -> count.count() == 0)
        .map(GraphSummary.Count::name)
        .toList();
  }

  private UserOntology read(String turtle) throws IOException {
    return UserOntology.read(
        Files.writeString(folder.resolve("own.ttl"), PREFIXES + turtle),
        "urn:base:",
        Progress.NONE);
  }
}
