package org.verisim.run.spec;

import java.io.Serializable;
import java.util.List;
import org.verisim.base.Location;

/** A scope on the attribute values of one sort. */
public sealed interface ValueScope extends Serializable {
  /** {@code #int}, {@code #real} or {@code #string}. */
  enum Sort {
    INT,
    REAL,
    STRING
  }

  Sort sort();

  Location location();

  /** Bounds how many different values a model has. */
  record Counted(Sort sort, ScopeCount count, Location location) implements ValueScope {}

  /**
   * Lists the values that a model may have.
   *
   * @param values a Long, Double or String each, by the sort
   * @param additional true for {@code +=}, which allows those of the partial model too
   */
  record Listed(Sort sort, List<Object> values, boolean additional, Location location)
      implements ValueScope {}
}
