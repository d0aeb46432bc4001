package org.verisim.ontology.schema;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.verisim.ontology.config.OntologyKey;

/**
 * An axiom about classes and relations, which are known by their numbers.
 *
 * @param second unused for a trait, such as symmetry
 */
public record Axiom(Kind kind, int first, int second) {
  public static final Comparator<Axiom> ORDER =
      Comparator.comparing(Axiom::kind).thenComparing(Axiom::first).thenComparing(Axiom::second);

  /** The 13 constructs. */
  public enum Kind {
    SUBCLASS("rdfs:subClassOf"),
    DISJOINT("owl:disjointWith"),
    DOMAIN("rdfs:domain"),
    RANGE("rdfs:range"),
    SUBPROPERTY("rdfs:subPropertyOf"),
    INVERSE("owl:inverseOf"),
    REFLEXIVE("owl:ReflexiveProperty"),
    IRREFLEXIVE("owl:IrreflexiveProperty"),
    SYMMETRIC("owl:SymmetricProperty"),
    ASYMMETRIC("owl:AsymmetricProperty"),
    TRANSITIVE("owl:TransitiveProperty"),
    FUNCTIONAL("owl:FunctionalProperty"),
    INVERSE_FUNCTIONAL("owl:InverseFunctionalProperty");

    private final String term;

    Kind(String term) {
      this.term = term;
    }

    public static List<Kind> traits() {
      return Arrays.stream(values()).filter(Kind::isTrait).toList();
    }

    /** The prefixed name in RDF. */
    public String term() {
      return term;
    }

    public boolean isTrait() {
      return compareTo(REFLEXIVE) >= 0;
    }

    /** Whether OWL 2 DL forbids it on a transitive relation, and on any relation above one. */
    public boolean needsSimpleRelation() {
      return this == IRREFLEXIVE
          || this == ASYMMETRIC
          || this == FUNCTIONAL
          || this == INVERSE_FUNCTIONAL;
    }

    /** The key that gives the share of relations with this trait. */
    public OntologyKey key() {
      return OntologyKey.valueOf("PROP_" + name() + "_RELATIONS");
    }
  }

  public static Axiom trait(Kind kind, int relation) {
    return new Axiom(kind, relation, 0);
  }
}
