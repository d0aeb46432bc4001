package org.verisim.realism.metrics;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * All that a {@link ModelMeasurer} found in one model.
 *
 * @param repairable the violations that further objects or links might remove
 * @param matches the number of matches of each of the user's patterns
 * @param shapesByRange the neighbourhood shapes, which see which sorts of neighbour a node has
 * @param countedShapesByRange shapes that also see how many, from range 0 to {@link #COUNTED_RANGE}
 * @param fingerprint equal for models of the same structure, whatever their attributes
 */
public record ModelMeasures(
    NodeDistributions distributions,
    TriangleCensus triangles,
    long violations,
    long repairable,
    List<Long> matches,
    Map<Integer, Histogram> shapesByRange,
    List<Histogram> countedShapesByRange,
    long fingerprint) {

  /** Shapes of both sorts are always measured up to this range. */
  public static final int COUNTED_RANGE = 3;

  public int size() {
    return distributions.size();
  }

  public Histogram shapes(int range) {
    return Objects.requireNonNull(shapesByRange.get(range), "that range was not measured");
  }

  public Histogram countedShapes(int range) {
    return countedShapesByRange.get(range);
  }

  /** The number of different shapes per node. */
  public double internalDiversity(int range) {
    return (double) shapes(range).distinct() / size();
  }

  /**
   * The share of counted shapes that two models do not have in common, averaged over the ranges.
   */
  public double shapeDistance(ModelMeasures other) {
    double sum = 0;
    for (int range = 0; range <= COUNTED_RANGE; range++) {
      sum += countedShapes(range).manhattan(other.countedShapes(range)) / 2;
    }
    return sum / (COUNTED_RANGE + 1);
  }
}
