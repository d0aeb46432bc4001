package org.verisim.dataset.plan;

import java.util.List;
import java.util.Optional;

/** What a type, generator, structure or degree distribution is called and what it takes. */
public record CallSignature(String name, String description, List<Parameter> parameters) {
  /** One named argument. Those that are required come first. */
  public record Parameter(String name, Kind kind, boolean required, String description) {}

  /** What an argument must be. */
  public enum Kind {
    NUMBER,
    TEXT,
    FILE,
    /** A constant of the property's type. */
    VALUE,
    /** A difference of two values: a number, or for dates and times also a duration. */
    SPAN,
    /** A reference such as {@code country}, {@code source.country} or {@code id}. */
    PROPERTY,
    /** One reference, or items that are references. */
    PROPERTIES,
    /** Items that are constants. */
    VALUES,
    /** Items that are numbers. */
    NUMBERS,
    /** Items that are constants, or entries from constants to weights. */
    WEIGHTED,
    /** A call of one of {@link CallCatalog#VALUE_GENERATORS}, or a constant. */
    GENERATOR,
    /** Entries from a constant, or a range {@code a..b}, to a generator. */
    CASES,
    /** A call of one of {@link CallCatalog#DEGREE_DISTRIBUTIONS}. */
    DEGREES,
    /** Entries from names to constants. */
    SETTINGS
  }

  public Optional<Parameter> parameter(String wanted) {
    return parameters.stream().filter(parameter -> parameter.name().equals(wanted)).findFirst();
  }
}
