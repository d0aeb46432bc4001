package org.verisim.ontology.write;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.verisim.ontology.KnowledgeGraph;
import org.verisim.ontology.config.Key;
import org.verisim.ontology.facts.Entities;
import org.verisim.ontology.facts.Fault;
import org.verisim.ontology.facts.Pairs;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.Datatype;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.Terms;

/** Streams a schema, and perhaps its facts, as RDF. */
final class RdfFile {
  private final KnowledgeGraph graph;
  private final Ontology ontology;
  private final Syntax syntax;
  private final Lines out;
  private final SortedMap<String, String> namespaces = Terms.namespaces();
  private final String anyEntity;

  RdfFile(KnowledgeGraph graph, Lines out) {
    this.graph = graph;
    this.out = out;
    ontology = graph.ontology();
    syntax = Syntax.of(graph.settings());
    namespaces.put("sc", graph.settings().text(Key.NAMESPACE));
    anyEntity = graph.settings().text(Key.NAMESPACE) + "E" + Syntax.GAP;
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
      String term = Terms.iri(axiom.kind().term());
      List<String> classes = ontology.classes();
      List<String> relations = ontology.relations();
      switch (axiom.kind()) {
        case SUBCLASS, DISJOINT ->
            state(classes.get(axiom.first()), term, classes.get(axiom.second()));
        case DOMAIN, RANGE ->
            state(relations.get(axiom.first()), term, classes.get(axiom.second()));
        case SUBPROPERTY, INVERSE ->
            state(relations.get(axiom.first()), term, relations.get(axiom.second()));
        default -> state(relations.get(axiom.first()), Terms.TYPE, term);
      }
    }
    for (Ontology.Attribute attribute : ontology.attributes()) {
      declare(List.of(attribute.iri()), "owl:DatatypeProperty");
      if (attribute.isFunctional()) {
        declare(List.of(attribute.iri()), Axiom.Kind.FUNCTIONAL.term());
      }
      for (int c : attribute.domains()) {
        state(attribute.iri(), Terms.iri("rdfs:domain"), ontology.classes().get(c));
      }
      if (attribute.range() != null) {
        state(attribute.iri(), Terms.iri("rdfs:range"), attribute.datatype().iri());
      }
    }
  }

  private void writeEntities() throws IOException {
    Entities entities = graph.facts().entities();
    List<Lines.Form> types =
        ontology.classes().stream().map(c -> form(Terms.TYPE, c, null)).toList();
    Lines.Form bare = form(Terms.TYPE, Terms.iri("owl:NamedIndividual"), null);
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
      Lines.Form form = form(attribute.iri(), Syntax.GAP, attribute.datatype());
      for (int entity : graph.facts().literals().get(number).stream().toArray()) {
        out.line(form, entity, graph.facts().value(number, attribute.datatype(), entity));
      }
    }
  }

  private void writeTriples() throws IOException {
    for (int relation = 0; relation < ontology.relations().size(); relation++) {
      Lines.Form form = form(ontology.relations().get(relation), anyEntity, null);
      Pairs triples = graph.facts().triples().get(relation);
      for (int i = 0; i < triples.size(); i++) {
        out.line(form, triples.subject(i), triples.object(i));
      }
    }
    for (Fault.Statement statement : graph.faultyStatements()) {
      List<String> iris = graph.iris(statement);
      state(iris.get(0), iris.get(1), iris.get(2));
    }
  }

  private Lines.Form form(String predicate, String object, @Nullable Datatype datatype) {
    return new Lines.Form(syntax.line(namespaces, anyEntity, predicate, object, datatype));
  }

  private void declare(List<String> iris, String type) throws IOException {
    for (String iri : iris) {
      state(iri, Terms.TYPE, Terms.iri(type));
    }
  }

  private void state(String subject, String predicate, String object) throws IOException {
    out.text(syntax.line(namespaces, subject, predicate, object, null));
  }
}
