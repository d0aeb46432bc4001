package org.verisim.api;

import org.verisim.realism.compare.MeasuredSet;
import org.verisim.realism.compare.MetricResult;
import org.verisim.realism.metrics.ModelMeasures;

/** The figures of one set of a {@link ComparisonResult}, be it real or generated. */
public final class ComparedSet {
  private final ComparisonResult result;
  private final int index;
  private final MeasuredSet set;

  ComparedSet(ComparisonResult result, int index) {
    this.result = result;
    this.index = index;
    set = result.comparison().sets().get(index);
  }

  /** Returns its name in tables and charts. */
  public String name() {
    return set.name();
  }

  /** Returns how many models could be read. */
  public int models() {
    return set.size();
  }

  /** Returns how many models violate no constraint. Multiplicities are not checked. */
  public int withoutViolations() {
    return set.consistent();
  }

  /** Returns how many models differ in structure, attributes aside. */
  public int distinct() {
    return set.distinct();
  }

  /** Returns the median number of objects in a model. */
  public double medianSize() {
    return set.spread(ModelMeasures::size).median();
  }

  /** Returns the percentage of models whose nearest real one is at 0 or within the threshold. */
  public double percentRealistic(String metric) {
    return closeness(metric).percentRealistic();
  }

  /** Returns the mean distance to the nearest real model. */
  public double averageMinimalDistance(String metric) {
    return closeness(metric).toNearestReal().mean();
  }

  /** Returns the mean distance to the representative real model. */
  public double distanceToRepresentative(String metric) {
    return closeness(metric).toRepresentative().mean();
  }

  /** Returns the mean number of different neighbourhood shapes per object, from 0 to 1. */
  public double internalDiversity(int range) {
    return result.diversity(range).internal().get(index).mean();
  }

  /** Returns the mean distance between two models' neighbourhood shapes, from 0 to 2. */
  public double externalDiversity(int range) {
    return result.diversity(range).external().get(index).mean();
  }

  private MetricResult.Closeness closeness(String metric) {
    return result.metric(metric).bySet().get(index);
  }
}
