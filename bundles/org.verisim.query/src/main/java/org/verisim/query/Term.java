package org.verisim.query;

/** An argument of a literal. */
public sealed interface Term {
  /** A variable of one body, known by its name. */
  record Variable(String name) implements Term {
    @Override
    public String toString() {
      return name;
    }
  }

  /** An attribute value, held as {@code ValueKind} describes. */
  record Constant(Object value) implements Term {
    @Override
    public String toString() {
      return value instanceof String ? "\"" + value + "\"" : value.toString();
    }
  }
}
