package org.verisim.ontology.write;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.files.TextEscaping;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.schema.XsdDatatype;

/** An RDF syntax in which each statement is one line. */
public enum RdfSyntax {
  XML("rdf"),
  TURTLE("ttl"),
  NTRIPLES("nt");

  /** Stands for what varies among statements that are otherwise alike. No IRI holds it. */
  static final String GAP = "\uffff";

  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z][\\w" + GAP + "]*");
  private static final Pattern XML_NAME_AT_END = Pattern.compile("[\\p{L}_][\\p{L}\\d_.-]*$");
  private static final Pattern NOT_IN_IRI = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]");

  private static final TextEscaping IN_ELEMENT =
      new TextEscaping(
          symbol ->
              symbol == '&' ? "&amp;" : symbol == '<' ? "&lt;" : symbol == '>' ? "&gt;" : null);
  private static final TextEscaping IN_QUOTES =
      new TextEscaping(symbol -> symbol == '"' ? "\\\"" : symbol == '\\' ? "\\\\" : null);

  private final String extension;

  RdfSyntax(String extension) {
    this.extension = extension;
  }

  public static RdfSyntax of(OntologySettings settings) {
    return valueOf(settings.text(OntologyKey.FORMAT).toUpperCase(Locale.ROOT));
  }

  public String extension() {
    return extension;
  }

  String header(Map<String, String> namespaces) {
    Stream<Map.Entry<String, String>> all = namespaces.entrySet().stream();
    return switch (this) {
      case NTRIPLES -> "";
      case TURTLE ->
          all.map(entry -> "@prefix " + entry.getKey() + ": <" + entry.getValue() + "> .\n")
              .collect(Collectors.joining("", "", "\n"));
      case XML ->
          all.map(entry -> "\n  xmlns:" + entry.getKey() + "=" + attribute(entry.getValue()))
              .collect(
                  Collectors.joining(
                      "", "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<rdf:RDF", ">\n"));
    };
  }

  /** For lexical forms, which have no control characters. */
  TextEscaping literals() {
    return this == XML ? IN_ELEMENT : IN_QUOTES;
  }

  String footer() {
    return this == XML ? "</rdf:RDF>\n" : "";
  }

  /**
   * One statement.
   *
   * @param object an IRI, or a lexical form that needs no escaping
   * @param datatype null unless the object is a literal
   */
  String line(
      Map<String, String> namespaces,
      String subject,
      String predicate,
      String object,
      @Nullable XsdDatatype datatype) {
    if (this != XML) {
      String value =
          datatype == null
              ? term(namespaces, object)
              : "\"" + object + "\"^^" + term(namespaces, datatype.iri());
      return term(namespaces, subject) + " " + term(namespaces, predicate) + " " + value + " .\n";
    }
    String tag = prefixed(namespaces, predicate).orElse("");
    String opening = tag;
    if (tag.isEmpty()) {
      Matcher name = XML_NAME_AT_END.matcher(predicate);
      if (!name.find()) {
        throw new InputException(
            Location.NOWHERE,
            "RDF/XML cannot write the property <"
                + predicate
                + ">, which does not end in a name; use the format turtle or ntriples");
      }
      tag = "p:" + name.group();
      opening = tag + " xmlns:p=" + attribute(predicate.substring(0, name.start()));
    }
    String value =
        datatype == null
            ? " rdf:resource=" + attribute(object) + "/>"
            : " rdf:datatype=" + attribute(datatype.iri()) + ">" + object + "</" + tag + ">";
    return "  <rdf:Description rdf:about="
        + attribute(subject)
        + "><"
        + opening
        + value
        + "</rdf:Description>\n";
  }

  private String term(Map<String, String> namespaces, String iri) {
    return prefixed(this == TURTLE ? namespaces : Map.of(), iri)
        .orElseGet(() -> "<" + escaped(iri) + ">");
  }

  private static Optional<String> prefixed(Map<String, String> namespaces, String iri) {
    return namespaces.entrySet().stream()
        .filter(
            entry ->
                iri.startsWith(entry.getValue())
                    && PLAIN_NAME.matcher(iri.substring(entry.getValue().length())).matches())
        .map(entry -> entry.getKey() + ":" + iri.substring(entry.getValue().length()))
        .findFirst();
  }

  private static String attribute(String iri) {
    return "\"" + escaped(iri).replace("&", "&amp;") + "\"";
  }

  /** Percent-encodes what no IRI may hold. */
  static String escaped(String iri) {
    return NOT_IN_IRI
        .matcher(iri)
        .replaceAll(bad -> "%%%02X".formatted((int) bad.group().charAt(0)));
  }
}
