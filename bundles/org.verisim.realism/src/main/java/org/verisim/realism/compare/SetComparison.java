package org.verisim.realism.compare;

import java.util.List;
import java.util.Optional;
import org.verisim.realism.metrics.MultiplexDimensions;

/**
 * All that a comparison found. Every list "by set" is in the order of {@link #sets}.
 *
 * @param sets the real set, then the generated ones
 * @param findings one for each generated set
 */
public record SetComparison(
    MultiplexDimensions dimensions,
    boolean hasConstraints,
    List<MeasuredSet> sets,
    List<MetricResult> metrics,
    List<ShapeDiversity> diversity,
    List<Finding> findings) {

  /**
   * What holds of one generated set as a whole.
   *
   * @param index its place in {@link #sets}
   * @param detection empty if there are too few models for the test
   */
  public record Finding(
      int index, MeasuredSet set, Optional<ClassifierScore> detection, CopyCheck copies) {}

  public MeasuredSet real() {
    return sets.get(0);
  }

  /** The metrics that tell any two of the models apart. */
  public List<MetricResult> varyingMetrics() {
    return metrics.stream().filter(metric -> !metric.isConstant()).toList();
  }
}
