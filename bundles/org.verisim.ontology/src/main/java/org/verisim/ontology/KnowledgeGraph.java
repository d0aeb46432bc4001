package org.verisim.ontology;

import java.util.BitSet;
import java.util.List;
import org.verisim.base.Progress;
import org.verisim.ontology.check.RuleCheck;
import org.verisim.ontology.config.Key;
import org.verisim.ontology.config.Settings;
import org.verisim.ontology.facts.FactGenerator;
import org.verisim.ontology.facts.Facts;
import org.verisim.ontology.facts.Fault;
import org.verisim.ontology.facts.Faults;
import org.verisim.ontology.facts.Split;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.Taxonomy;
import org.verisim.ontology.schema.Terms;

/** A schema with its facts, checked and ready to be written. */
public record KnowledgeGraph(
    Settings settings,
    Ontology ontology,
    Taxonomy taxonomy,
    Facts facts,
    List<Fault> faults,
    Split split) {
  /**
   * Generates the facts for an ontology, and checks them.
   *
   * @throws InputException if the settings ask for more than the ontology allows
   */
  public static KnowledgeGraph generate(Ontology ontology, Settings settings, Progress progress) {
    Taxonomy taxonomy = new Taxonomy(ontology.classes().size(), ontology.axioms());
    boolean hasFacts = settings.whole(Key.NUM_ENTITIES) > 0;
    Facts facts =
        hasFacts
            ? FactGenerator.generate(ontology, taxonomy, settings, progress)
            : Facts.bare(ontology, 0);
    BitSet culprits = RuleCheck.culprits(ontology, facts, List.of(), progress);
    if (!culprits.isEmpty()) {
      throw new IllegalStateException(
          "the facts are inconsistent at " + Facts.name(culprits.nextSetBit(0)));
    }
    List<Fault> faults = hasFacts ? Faults.choose(ontology, taxonomy, facts, settings) : List.of();
    KnowledgeGraph graph =
        new KnowledgeGraph(settings, ontology, taxonomy, facts, faults, Split.of(facts, settings));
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

  public List<Fault.Statement> faultyStatements() {
    return faults.stream().flatMap(fault -> fault.statements().stream()).toList();
  }

  public String entityIri(int entity) {
    return settings.text(Key.NAMESPACE) + Facts.name(entity);
  }

  /** The IRIs of a statement's subject, predicate and object. */
  public List<String> iris(Fault.Statement statement) {
    String subject = entityIri(statement.subject());
    return switch (statement.predicate()) {
      case Fault.Statement.TYPE ->
          List.of(subject, Terms.TYPE, ontology.classes().get(statement.object()));
      case Fault.Statement.DIFFERENT ->
          List.of(subject, Terms.iri("owl:differentFrom"), entityIri(statement.object()));
      default ->
          List.of(
              subject,
              ontology.relations().get(statement.predicate()),
              entityIri(statement.object()));
    };
  }
}
