package org.verisim.ontology.schema;

import java.time.Instant;
import java.util.SplittableRandom;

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
  private static final long FIFTY_YEARS = 50L * 365 * 24 * 3600;
  private static final String CONSONANTS = "bdfgklmnprstvz";
  private static final String VOWELS = "aeiou";

  private final String localName;

  XsdDatatype(String localName) {
    this.localName = localName;
  }

  public String iri() {
    return XSD + localName;
  }

  /** A lexical form, which needs no escaping in any syntax. */
  public String draw(SplittableRandom random) {
    return switch (this) {
      case STRING -> word(random);
      case URI -> "http://example.org/" + word(random);
      case BOOLEAN -> Boolean.toString(random.nextBoolean());
      case INTEGER, LONG, INT, SHORT, NATURAL, POSITIVE ->
          Integer.toString((int) Math.pow(10, random.nextDouble(4)));
      case DECIMAL, DOUBLE, FLOAT ->
          random.nextInt(1000) + "." + random.nextInt(10) + random.nextInt(1, 10);
      case DATE_TIME -> Instant.ofEpochSecond(random.nextLong(FIFTY_YEARS)).toString();
      case DATE -> DATE_TIME.draw(random).substring(0, "1970-01-01".length());
      case YEAR -> DATE_TIME.draw(random).substring(0, "1970".length());
    };
  }

  private static String word(SplittableRandom random) {
    StringBuilder word = new StringBuilder();
    for (int syllables = random.nextInt(2, 6); syllables > 0; syllables--) {
      word.append(CONSONANTS.charAt(random.nextInt(CONSONANTS.length())));
      word.append(VOWELS.charAt(random.nextInt(VOWELS.length())));
    }
    return word.toString();
  }
}
