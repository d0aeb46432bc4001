package org.verisim.ontology.schema;

/** The datatypes whose literals we can make. */
public enum XsdDatatype {
  STRING("string"),
  INTEGER("integer"),
  DECIMAL("decimal"),
  BOOLEAN("boolean"),
  DATE_TIME("dateTime"),
  // Only users' ontologies ask for the rest.
  DATE("date"),
  YEAR("gYear"),
  DOUBLE("double"),
  FLOAT("float"),
  LONG("long"),
  INT("int"),
  SHORT("short"),
  NATURAL("nonNegativeInteger"),
  POSITIVE("positiveInteger"),
  URI("anyURI");

  public static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  private final String localName;

  XsdDatatype(String localName) {
    this.localName = localName;
  }

  public String iri() {
    return XSD + localName;
  }
}
