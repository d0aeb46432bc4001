package org.verisim.ontology.owl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.ontology.check.RuleCheck;
import org.verisim.ontology.facts.FactBase;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.RoleHierarchy;
import org.verisim.ontology.schema.Taxonomy;

/** A user's ontology: the part that our facts honour, and the rest. */
public final class UserOntology {
  /** C2 before C10, so that a schema of ours reads back with the same numbers. */
  private static final Comparator<String> NATURAL =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final Ontology ontology;
  private final List<OWLAxiom> all;
  private final List<OWLAxiom> rest = new ArrayList<>();
  private final List<String> imports;

  private UserOntology(OWLOntology owl, String base) {
    List<String> classes = iris(owl.classesInSignature());
    List<String> relations = iris(owl.objectPropertiesInSignature());
    AxiomReader reader = new AxiomReader(classes, relations);
    Map<OWLAxiom, List<Axiom>> honoured = new LinkedHashMap<>();
    all =
        owl.logicalAxioms()
            .map(axiom -> axiom.<OWLAxiom>getAxiomWithoutAnnotations())
            .sorted()
            .distinct()
            .toList();
    for (OWLAxiom axiom : all) {
      int before = reader.axioms.size();
      if (reader.read(axiom)) {
        honoured.put(axiom, List.copyOf(reader.axioms.subList(before, reader.axioms.size())));
      } else {
        rest.add(axiom);
      }
    }
    String iri = owl.getOntologyID().getOntologyIRI().map(IRI::toString).orElse(base);
    RoleHierarchy roles =
        new RoleHierarchy(
            new Ontology(iri, classes, relations, List.of(), reader.axioms),
            new Taxonomy(classes.size(), reader.axioms));
    Predicate<Axiom> outsideDl =
        axiom -> axiom.kind().needsSimpleRelation() && !roles.isSimple(axiom.first());
    honoured.entrySet().stream()
        .filter(entry -> entry.getValue().stream().anyMatch(outsideDl))
        .forEach(entry -> rest.add(entry.getKey()));
    ontology =
        new Ontology(
            iri,
            classes,
            relations,
            reader.attributes(iris(owl.dataPropertiesInSignature())),
            reader.axioms.stream()
                .filter(outsideDl.negate())
                .distinct()
                .sorted(Axiom.ORDER)
                .toList(),
            reader.axioms.stream().filter(outsideDl).toList(),
            reader.unions);
    imports =
        owl.importsDeclarations()
            .map(declaration -> "Import(<" + declaration.getIRI() + ">)")
            .sorted()
            .toList();
  }

  /**
   * Reads a file, and none of its imports.
   *
   * @param base what relative IRIs are resolved against
   * @throws InputException if it is no ontology, or one that no entity can satisfy
   */
  public static UserOntology read(Path file, String base, Progress progress) {
    try {
      return OwlThread.await(() -> read(file, base), progress);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(failure);
    }
  }

  private static UserOntology read(Path file, String base) {
    UserOntology read = new UserOntology(OfflineManager.read(file, base), base);
    Ontology ontology = read.ontology;
    if (ontology.classes().isEmpty() && ontology.relations().isEmpty()) {
      throw new InputException(
          Location.of(file),
          "this declares no owl:Class and no owl:ObjectProperty; check that it is the file you meant, and merge its imports into it");
    }
    if (!RuleCheck.culprits(ontology, FactBase.bare(ontology, 1), List.of(), Progress.NONE)
        .isEmpty()) {
      throw new InputException(
          Location.of(file),
          "this ontology is inconsistent: a reflexive property applies to everything, which its domain, range, irreflexivity or asymmetry forbids; remove one of those axioms");
    }
    return read;
  }

  /** What the facts honour. */
  public Ontology ontology() {
    return ontology;
  }

  /** The imports and the axioms that are not honoured in full, in functional syntax. */
  public List<String> unhonoured() {
    return Stream.concat(
            imports.stream(),
            rest.stream().map(axiom -> axiom.toString().replaceAll("_:genid[\\w-]+", "[]")))
        .toList();
  }

  List<OWLAxiom> all() {
    return all;
  }

  private static List<String> iris(Stream<? extends OWLEntity> entities) {
    return entities
        .filter(entity -> !entity.isBuiltIn())
        .map(entity -> entity.getIRI().toString())
        .sorted(NATURAL)
        .toList();
  }
}
