package org.verisim.ontology.schema;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The standard vocabularies. */
public final class StandardTerms {
  public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  public static final String TYPE = RDF + "type";

  private StandardTerms() {}

  /** The namespaces, by prefix. */
  public static SortedMap<String, String> namespaces() {
    return new TreeMap<>(
        Map.of(
            "rdf",
            RDF,
            "rdfs",
            "http://www.w3.org/2000/01/rdf-schema#",
            "owl",
            "http://www.w3.org/2002/07/owl#",
            "xsd",
            XsdDatatype.XSD));
  }

  /** The IRI of a name such as {@code owl:Class}. */
  public static String iri(String prefixed) {
    int colon = prefixed.indexOf(':');
    return namespaces().get(prefixed.substring(0, colon)) + prefixed.substring(colon + 1);
  }
}
