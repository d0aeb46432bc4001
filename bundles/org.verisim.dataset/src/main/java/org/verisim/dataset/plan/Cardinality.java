package org.verisim.dataset.plan;

import java.util.Locale;

/** How many edges of a type may meet at a node. In one-to-many, a target has one source. */
public enum Cardinality {
  ONE_TO_ONE,
  ONE_TO_MANY,
  MANY_TO_ONE,
  MANY_TO_MANY;

  /** As plans spell it, such as {@code one-to-many}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean limitsSources() {
    return this == ONE_TO_ONE || this == MANY_TO_ONE;
  }

  public boolean limitsTargets() {
    return this == ONE_TO_ONE || this == ONE_TO_MANY;
  }
}
