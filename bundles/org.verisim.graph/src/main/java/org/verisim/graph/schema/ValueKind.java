package org.verisim.graph.schema;

/** The families of attribute values, each held as one Java type. */
public enum ValueKind {
  /** Held as {@link Boolean}. */
  BOOLEAN,
  /** Whole numbers of any width, held as {@link Long}. */
  INTEGER,
  /** Held as {@link Double}. */
  REAL,
  /** Held as {@link String}. */
  STRING,
  /** Held as {@link EnumLiteral}. */
  ENUM,
  /** Dates, binary data and the like, held as the {@link String} that a model file shows. */
  OTHER;

  public boolean isNumeric() {
    return this == INTEGER || this == REAL;
  }
}
