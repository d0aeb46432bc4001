package org.verisim.ontology.write;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.verisim.ontology.KnowledgeGraph;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.facts.EntityPairs;
import org.verisim.ontology.facts.LiteralSampler;
import org.verisim.ontology.facts.PlantedInconsistency;
import org.verisim.ontology.facts.TypedEntities;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.StandardTerms;
import org.verisim.ontology.schema.XsdDatatype;

/** Streams a schema, and perhaps its facts, as RDF. */
final class RdfFile {
  private final KnowledgeGraph graph;
  private final Ontology ontology;
  private final RdfSyntax syntax;
  private final TripleLines out;
  private final SortedMap<String, String> namespaces = StandardTerms.namespaces();
  private final String anyEntity;

  RdfFile(KnowledgeGraph graph, TripleLines out) {
    this.graph = graph;
    this.out = out;
    ontology = graph.ontology();
    syntax = RdfSyntax.of(graph.settings());
    namespaces.put("sc", graph.settings().text(OntologyKey.NAMESPACE));
    anyEntity = graph.settings().text(OntologyKey.NAMESPACE) + "E" + RdfSyntax.GAP;
  }

  void write(boolean withFacts) throws IOException {
    out.text(syntax.header(namespaces));
    writeSchema();
    if (withFacts) {
      writeEntities();
      writeLiterals();
      writeTriples();
    }
    out.text(syntax.footer());
    out.flush();
  }

  private void writeSchema() throws IOException {
    declare(List.of(ontology.iri()), "owl:Ontology");
    declare(ontology.classes(), "owl:Class");
    declare(ontology.relations(), "owl:ObjectProperty");
    for (Axiom axiom : ontology.axioms()) {
      String term = StandardTerms.iri(axiom.kind().term());
      List<String> classes = ontology.classes();
      List<String> relations = ontology.relations();
      switch (axiom.kind()) {
        case SUBCLASS, DISJOINT ->
            state(classes.get(axiom.first()), term, classes.get(axiom.second()));
        case DOMAIN, RANGE ->
            state(relations.get(axiom.first()), term, classes.get(axiom.second()));
        case SUBPROPERTY, INVERSE ->
            state(relations.get(axiom.first()), term, relations.get(axiom.second()));
        default -> state(relations.get(axiom.first()), StandardTerms.TYPE, term);
      }
    }
    for (Ontology.Attribute attribute : ontology.attributes()) {
      declare(List.of(attribute.iri()), "owl:DatatypeProperty");
      if (attribute.isFunctional()) {
        declare(List.of(attribute.iri()), Axiom.Kind.FUNCTIONAL.term());
      }
      for (int c : attribute.domains()) {
        state(attribute.iri(), StandardTerms.iri("rdfs:domain"), ontology.classes().get(c));
      }
      if (attribute.range() != null) {
        state(attribute.iri(), StandardTerms.iri("rdfs:range"), attribute.datatype().iri());
      }
    }
  }

  private void writeEntities() throws IOException {
    TypedEntities entities = graph.facts().entities();
    List<TripleLines.Form> types =
        ontology.classes().stream().map(c -> form(StandardTerms.TYPE, c, null)).toList();
    TripleLines.Form bare =
        form(StandardTerms.TYPE, StandardTerms.iri("owl:NamedIndividual"), null);
    BitSet linked = graph.facts().linked();
    for (int entity = 0; entity < entities.size(); entity++) {
      for (int i = 0; i < entities.classCount(entity); i++) {
        out.line(types.get(entities.statedClass(entity, i)), entity);
      }
      if (entities.classCount(entity) == 0 && !linked.get(entity)) {
        out.line(bare, entity);
      }
    }
  }

  private void writeLiterals() throws IOException {
    for (int number = 0; number < ontology.attributes().size(); number++) {
      Ontology.Attribute attribute = ontology.attributes().get(number);
      TripleLines.Form form = form(attribute.iri(), RdfSyntax.GAP, attribute.datatype());
      LiteralSampler values = new LiteralSampler(ontology, number, graph.facts());
      BitSet holders = graph.facts().literals().get(number);
      for (int entity = holders.nextSetBit(0);
          entity >= 0;
          entity = holders.nextSetBit(entity + 1)) {
        out.line(form, entity, values.of(entity), syntax.literals());
      }
    }
  }

  private void writeTriples() throws IOException {
    for (int relation = 0; relation < ontology.relations().size(); relation++) {
      TripleLines.Form form = form(ontology.relations().get(relation), anyEntity, null);
      EntityPairs triples = graph.facts().triples().get(relation);
      for (int i = 0; i < triples.size(); i++) {
        out.line(form, triples.subject(i), triples.object(i));
      }
    }
    for (PlantedInconsistency.Statement statement : graph.faultyStatements()) {
      List<String> iris = graph.iris(statement);
      state(iris.get(0), iris.get(1), iris.get(2));
    }
  }

  private TripleLines.Form form(String predicate, String object, @Nullable XsdDatatype datatype) {
    return new TripleLines.Form(syntax.line(namespaces, anyEntity, predicate, object, datatype));
  }

  private void declare(List<String> iris, String type) throws IOException {
    for (String iri : iris) {
      state(iri, StandardTerms.TYPE, StandardTerms.iri(type));
    }
  }

  private void state(String subject, String predicate, String object) throws IOException {
    out.text(syntax.line(namespaces, subject, predicate, object, null));
  }
}
