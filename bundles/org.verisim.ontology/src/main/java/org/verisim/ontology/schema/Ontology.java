package org.verisim.ontology.schema;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schema. Classes and relations are numbered by their place in the lists of IRIs.
 *
 * @param guides axioms that steer the facts but are not stated, as OWL 2 DL forbids them
 * @param unions domains and ranges that steer the facts but are not stated either
 */
public record Ontology(
    String iri,
    List<String> classes,
    List<String> relations,
    List<Attribute> attributes,
    List<Axiom> axioms,
    List<Axiom> guides,
    List<ClassUnion> unions) {
  /** One that states all its axioms. */
  public Ontology(
      String iri,
      List<String> classes,
      List<String> relations,
      List<Attribute> attributes,
      List<Axiom> axioms) {
    this(iri, classes, relations, attributes, axioms, List.of(), List.of());
  }

  /**
   * A datatype property. An entity gets one value of it at most.
   *
   * @param guides classes that its subjects have, although no axiom says so
   * @param range null if any literal will do
   */
  public record Attribute(
      String iri,
      List<Integer> domains,
      List<Integer> guides,
      @Nullable XsdDatatype range,
      boolean isFunctional) {
    public XsdDatatype datatype() {
      return range == null ? XsdDatatype.STRING : range;
    }
  }

  /** The end of an IRI. */
  public static String localName(String iri) {
    String name =
        iri.substring(
            Math.max(iri.lastIndexOf('#'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf(':')))
                + 1);
    return name.isEmpty() ? iri : name;
  }

  /** Short names for IRIs; one that would be ambiguous stays whole. */
  public static List<String> names(List<String> iris) {
    Map<String, Long> uses =
        iris.stream().collect(Collectors.groupingBy(Ontology::localName, Collectors.counting()));
    return iris.stream()
        .map(iri -> uses.getOrDefault(localName(iri), 0L) > 1 ? iri : localName(iri))
        .toList();
  }

  public Stream<Axiom> axioms(Axiom.Kind kind) {
    return axioms.stream().filter(axiom -> axiom.kind() == kind);
  }
}
