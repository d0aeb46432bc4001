package org.verisim.ontology.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;

/**
 * Generates a schema with the parameters of Hubert et al., "PyGraft: Configurable Generation of
 * Synthetic Schemas and Knowledge Graphs at Your Fingertips". Every attempt is coherent; whole
 * families make the shares coarse, so the nearest of some attempts is kept.
 */
public final class SchemaGenerator {
  /** How far a share may be from what was asked, and still count as met. */
  public static final double SHARE_TOLERANCE = 0.03 + 1e-9;

  /** The same for a mean. */
  public static final double MEAN_TOLERANCE = 0.1 + 1e-9;

  private static final int RELATIONS_TRIED = 10_000;
  private static final int MOST_ATTEMPTS = 300;
  private static final double KINDS_FIRST = 100;
  private static final int GENERATED_DATATYPES = 5;

  private SchemaGenerator() {}

  public static Ontology generate(OntologySettings settings, Progress progress) {
    SplittableRandom random = SeedStreams.random(settings.seed(), 0);
    List<Axiom> classAxioms = new ClassTree(settings, random.split()).axioms(progress);
    Taxonomy taxonomy = new Taxonomy(settings.whole(OntologyKey.NUM_CLASSES), classAxioms);
    String namespace = settings.text(OntologyKey.NAMESPACE);
    List<String> classes = numbered(namespace + "C", taxonomy.size());
    List<String> relations = numbered(namespace + "R", settings.whole(OntologyKey.NUM_RELATIONS));
    List<Ontology.Attribute> attributes = attributes(settings, taxonomy, random.split());
    Supplier<Ontology> attempt =
        () -> {
          progress.checkCancelled();
          List<Axiom> traits = new RelationTraitGenerator(settings, random).axioms();
          List<Axiom> axioms =
              Stream.of(
                      classAxioms,
                      traits,
                      new DomainRangeGenerator(settings, taxonomy, traits, random).axioms())
                  .flatMap(List::stream)
                  .sorted(Axiom.ORDER)
                  .toList();
          return new Ontology(namespace, classes, relations, attributes, axioms);
        };
    Ontology best = attempt.get();
    double least = error(best, taxonomy, settings);
    for (int left = Math.min(MOST_ATTEMPTS, RELATIONS_TRIED / relations.size());
        left > 0 && least > 0;
        left--) {
      Ontology tried = attempt.get();
      double error = error(tried, taxonomy, settings);
      if (error < least) {
        best = tried;
        least = error;
      }
    }
    return best;
  }

  /** How far the relations' figures lie outside their tolerances. */
  private static double error(Ontology ontology, Taxonomy taxonomy, OntologySettings settings) {
    double error = 0;
    for (Map.Entry<OntologyKey, Double> figure : SchemaFigures.of(ontology, taxonomy).entrySet()) {
      double off = Math.abs(figure.getValue() - settings.number(figure.getKey()));
      if (figure.getKey().id().startsWith("prop_") && off > SHARE_TOLERANCE) {
        error += figure.getKey() == OntologyKey.PROP_PROFILED_RELATIONS ? off : KINDS_FIRST * off;
      } else if (figure.getKey() == OntologyKey.RELATION_SPECIFICITY && off > MEAN_TOLERANCE / 2) {
        error += off / 10;
      }
    }
    return error;
  }

  private static List<Ontology.Attribute> attributes(
      OntologySettings settings, Taxonomy taxonomy, SplittableRandom random) {
    List<Integer> tops = taxonomy.layers().get(0);
    List<Ontology.Attribute> attributes = new ArrayList<>();
    for (String iri :
        numbered(
            settings.text(OntologyKey.NAMESPACE) + "D",
            settings.whole(OntologyKey.NUM_DATATYPE_PROPERTIES))) {
      // Every other one has no domain, so that each entity can have literals.
      List<Integer> domains =
          attributes.size() % 2 == 0 ? List.of() : List.of(IntegerShares.any(tops, random));
      attributes.add(
          new Ontology.Attribute(
              iri,
              domains,
              List.of(),
              XsdDatatype.values()[attributes.size() % GENERATED_DATATYPES],
              true));
    }
    return attributes;
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> prefix + number).toList();
  }
}
