package org.verisim.dataset.plan;

import org.verisim.base.Location;

/**
 * A comparison that holds on every row where both sides have a value.
 *
 * @param left a property: {@code p}, or on an edge also {@code source.p} or {@code target.p}; so is
 *     {@code right}
 */
public record RowConstraint(
    PlanTerm.Text left, Operator operator, PlanTerm.Text right, Location location) {
  /** How the two sides compare. */
  public enum Operator {
    LESS("<"),
    AT_MOST("<="),
    EQUAL("=="),
    UNEQUAL("!="),
    AT_LEAST(">="),
    GREATER(">");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    /** The operator that says the same with the sides exchanged. */
    public Operator mirrored() {
      return switch (this) {
        case LESS -> GREATER;
        case AT_MOST -> AT_LEAST;
        case AT_LEAST -> AT_MOST;
        case GREATER -> LESS;
        case EQUAL, UNEQUAL -> this;
      };
    }

    /** Whether it holds of two values whose comparison has this sign. */
    public boolean holds(int sign) {
      return switch (this) {
        case LESS -> sign < 0;
        case AT_MOST -> sign <= 0;
        case EQUAL -> sign == 0;
        case UNEQUAL -> sign != 0;
        case AT_LEAST -> sign >= 0;
        case GREATER -> sign > 0;
      };
    }
  }

  /** As one would write it. */
  public String text() {
    return left.value() + " " + operator.symbol() + " " + right.value();
  }
}
