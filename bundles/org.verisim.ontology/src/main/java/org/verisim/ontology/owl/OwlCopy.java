package org.verisim.ontology.owl;

import java.util.ArrayList;
import java.util.List;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.verisim.base.Progress;
import org.verisim.ontology.KnowledgeGraph;
import org.verisim.ontology.facts.EntityPairs;
import org.verisim.ontology.facts.FactBase;
import org.verisim.ontology.facts.LiteralSampler;
import org.verisim.ontology.facts.PlantedInconsistency;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.Ontology;

/** A knowledge graph as axioms of the OWL API. */
final class OwlCopy {
  private final KnowledgeGraph graph;
  private final Progress progress;
  private final OWLOntology owl = OfflineManager.empty();
  private final OWLDataFactory factory = owl.getOWLOntologyManager().getOWLDataFactory();
  private final List<OWLClass> classes;
  private final List<OWLObjectProperty> relations;

  /** Starts with the schema. */
  OwlCopy(KnowledgeGraph graph, Progress progress) {
    this.graph = graph;
    this.progress = progress;
    classes =
        graph.ontology().classes().stream()
            .map(iri -> factory.getOWLClass(IRI.create(iri)))
            .toList();
    relations =
        graph.ontology().relations().stream()
            .map(iri -> factory.getOWLObjectProperty(IRI.create(iri)))
            .toList();
    graph.ontology().axioms().forEach(axiom -> add(translated(axiom)));
    for (Ontology.Attribute attribute : graph.ontology().attributes()) {
      OWLDataProperty property = property(attribute);
      attribute
          .domains()
          .forEach(c -> add(factory.getOWLDataPropertyDomainAxiom(property, classes.get(c))));
      if (attribute.range() != null) {
        add(factory.getOWLDataPropertyRangeAxiom(property, datatype(attribute)));
      }
      if (attribute.isFunctional()) {
        add(factory.getOWLFunctionalDataPropertyAxiom(property));
      }
    }
  }

  OWLOntology ontology() {
    return owl;
  }

  void add(OWLAxiom axiom) {
    progress.checkCancelled();
    owl.add(axiom);
  }

  /** Adds a fresh instance of every class and relation, which only a coherent schema survives. */
  void addWitnesses() {
    classes.forEach(c -> add(factory.getOWLClassAssertionAxiom(c, witness("class", c))));
    relations.forEach(
        r ->
            add(
                factory.getOWLObjectPropertyAssertionAxiom(
                    r, witness("subject", r), witness("object", r))));
    relations.forEach(
        r ->
            add(
                factory.getOWLDifferentIndividualsAxiom(
                    witness("subject", r), witness("object", r))));
  }

  void addFacts() {
    FactBase facts = graph.facts();
    List<OWLNamedIndividual> entities = new ArrayList<>();
    for (int entity = 0; entity < facts.entities().size(); entity++) {
      entities.add(individual(entity));
      for (int i = 0; i < facts.entities().classCount(entity); i++) {
        add(
            factory.getOWLClassAssertionAxiom(
                classes.get(facts.entities().statedClass(entity, i)), entities.get(entity)));
      }
    }
    for (int relation = 0; relation < relations.size(); relation++) {
      EntityPairs triples = facts.triples().get(relation);
      for (int i = 0; i < triples.size(); i++) {
        add(
            factory.getOWLObjectPropertyAssertionAxiom(
                relations.get(relation),
                entities.get(triples.subject(i)),
                entities.get(triples.object(i))));
      }
    }
    for (int number = 0; number < facts.literals().size(); number++) {
      Ontology.Attribute attribute = graph.ontology().attributes().get(number);
      LiteralSampler values = new LiteralSampler(graph.ontology(), number, facts);
      for (int entity : facts.literals().get(number).stream().toArray()) {
        OWLLiteral value = factory.getOWLLiteral(values.of(entity), datatype(attribute));
        add(
            factory.getOWLDataPropertyAssertionAxiom(
                property(attribute), entities.get(entity), value));
      }
    }
    graph.faultyStatements().forEach(statement -> add(translated(statement)));
  }

  private OWLAxiom translated(PlantedInconsistency.Statement statement) {
    OWLNamedIndividual subject = individual(statement.subject());
    return switch (statement.predicate()) {
      case PlantedInconsistency.Statement.TYPE ->
          factory.getOWLClassAssertionAxiom(classes.get(statement.object()), subject);
      case PlantedInconsistency.Statement.DIFFERENT ->
          factory.getOWLDifferentIndividualsAxiom(subject, individual(statement.object()));
      default ->
          factory.getOWLObjectPropertyAssertionAxiom(
              relations.get(statement.predicate()), subject, individual(statement.object()));
    };
  }

  private OWLAxiom translated(Axiom axiom) {
    int first = axiom.first();
    int second = axiom.second();
    return switch (axiom.kind()) {
      case SUBCLASS -> factory.getOWLSubClassOfAxiom(classes.get(first), classes.get(second));
      case DISJOINT ->
          factory.getOWLSubClassOfAxiom(
              classes.get(first), classes.get(second).getObjectComplementOf());
      case DOMAIN ->
          factory.getOWLObjectPropertyDomainAxiom(relations.get(first), classes.get(second));
      case RANGE ->
          factory.getOWLObjectPropertyRangeAxiom(relations.get(first), classes.get(second));
      case SUBPROPERTY ->
          factory.getOWLSubObjectPropertyOfAxiom(relations.get(first), relations.get(second));
      case INVERSE ->
          factory.getOWLInverseObjectPropertiesAxiom(relations.get(first), relations.get(second));
      case REFLEXIVE -> factory.getOWLReflexiveObjectPropertyAxiom(relations.get(first));
      case IRREFLEXIVE -> factory.getOWLIrreflexiveObjectPropertyAxiom(relations.get(first));
      case SYMMETRIC -> factory.getOWLSymmetricObjectPropertyAxiom(relations.get(first));
      case ASYMMETRIC -> factory.getOWLAsymmetricObjectPropertyAxiom(relations.get(first));
      case TRANSITIVE -> factory.getOWLTransitiveObjectPropertyAxiom(relations.get(first));
      case FUNCTIONAL -> factory.getOWLFunctionalObjectPropertyAxiom(relations.get(first));
      case INVERSE_FUNCTIONAL ->
          factory.getOWLInverseFunctionalObjectPropertyAxiom(relations.get(first));
    };
  }

  private OWLNamedIndividual individual(int entity) {
    return factory.getOWLNamedIndividual(IRI.create(graph.entityIri(entity)));
  }

  private OWLNamedIndividual witness(String part, OWLEntity of) {
    return factory.getOWLNamedIndividual(IRI.create("urn:witness:" + part + ":" + of.getIRI()));
  }

  private OWLDataProperty property(Ontology.Attribute attribute) {
    return factory.getOWLDataProperty(IRI.create(attribute.iri()));
  }

  private OWLDatatype datatype(Ontology.Attribute attribute) {
    return factory.getOWLDatatype(IRI.create(attribute.datatype().iri()));
  }
}
