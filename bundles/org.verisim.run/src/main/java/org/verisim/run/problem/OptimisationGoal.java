package org.verisim.run.problem;

/** A cost to make as low or as high as can be. */
public record OptimisationGoal(CostFunction cost, boolean maximize) {
  /** The cost as one to minimize. */
  public CostFunction penalty() {
    return maximize ? cost.negated() : cost;
  }

  @Override
  public String toString() {
    return (maximize ? "maximize " : "minimize ") + cost;
  }
}
