package org.verisim.api.internal.script.resolve;

/** A cost to make as low or as high as can be. */
public record Goal(Cost cost, boolean maximize) {
  /** The cost as one to minimize. */
  public Cost penalty() {
    return maximize ? cost.negated() : cost;
  }

  @Override
  public String toString() {
    return (maximize ? "maximize " : "minimize ") + cost;
  }
}
