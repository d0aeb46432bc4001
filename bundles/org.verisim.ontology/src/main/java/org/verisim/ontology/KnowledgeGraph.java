package org.verisim.ontology;

import java.util.BitSet;
import java.util.List;
import org.verisim.base.Progress;
import org.verisim.ontology.check.RuleCheck;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.facts.FactBase;
import org.verisim.ontology.facts.FactGenerator;
import org.verisim.ontology.facts.HoldOutSplit;
import org.verisim.ontology.facts.InconsistencyPlanter;
import org.verisim.ontology.facts.PlantedInconsistency;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.StandardTerms;
import org.verisim.ontology.schema.Taxonomy;

/** A schema with its facts, checked and ready to be written. */
public record KnowledgeGraph(
    OntologySettings settings,
    Ontology ontology,
    Taxonomy taxonomy,
    FactBase facts,
    List<PlantedInconsistency> faults,
    HoldOutSplit split) {
  /**
   * Generates the facts for an ontology, and checks them.
   *
   * @throws InputException if the settings ask for more than the ontology allows
   */
  public static KnowledgeGraph generate(
      Ontology ontology, OntologySettings settings, Progress progress) {
    Taxonomy taxonomy = new Taxonomy(ontology.classes().size(), ontology.axioms());
    progress.checkCancelled();
    boolean hasFacts = settings.whole(OntologyKey.NUM_ENTITIES) > 0;
    FactBase facts =
        hasFacts
            ? FactGenerator.generate(ontology, taxonomy, settings, progress)
            : FactBase.bare(ontology, 0);
    BitSet culprits = RuleCheck.culprits(ontology, facts, List.of(), progress);
    if (!culprits.isEmpty()) {
      throw new IllegalStateException(
          "the facts are inconsistent at " + FactBase.name(culprits.nextSetBit(0)));
    }
    List<PlantedInconsistency> faults =
        hasFacts
            ? InconsistencyPlanter.choose(ontology, taxonomy, facts, settings, progress)
            : List.of();
    KnowledgeGraph graph =
        new KnowledgeGraph(
            settings,
            ontology,
            taxonomy,
            facts,
            faults,
            HoldOutSplit.of(facts, settings, progress));
    if (!faults.isEmpty()) {
      BitSet found = RuleCheck.culprits(ontology, facts, graph.faultyStatements(), progress);
      if (!faults.stream().allMatch(fault -> found.get(fault.entity()))) {
        throw new IllegalStateException("a deliberate inconsistency contradicts nothing");
      }
    }
    return graph;
  }

  public boolean hasFacts() {
    return facts.entities().size() > 0;
  }

  public List<PlantedInconsistency.Statement> faultyStatements() {
    return faults.stream().flatMap(fault -> fault.statements().stream()).toList();
  }

  public String entityIri(int entity) {
    return settings.text(OntologyKey.NAMESPACE) + FactBase.name(entity);
  }

  /** The IRIs of a statement's subject, predicate and object. */
  public List<String> iris(PlantedInconsistency.Statement statement) {
    String subject = entityIri(statement.subject());
    return switch (statement.predicate()) {
      case PlantedInconsistency.Statement.TYPE ->
          List.of(subject, StandardTerms.TYPE, ontology.classes().get(statement.object()));
      case PlantedInconsistency.Statement.DIFFERENT ->
          List.of(subject, StandardTerms.iri("owl:differentFrom"), entityIri(statement.object()));
      default ->
          List.of(
              subject,
              ontology.relations().get(statement.predicate()),
              entityIri(statement.object()));
    };
  }
}
