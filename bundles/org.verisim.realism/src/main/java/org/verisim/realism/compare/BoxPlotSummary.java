package org.verisim.realism.compare;

import java.util.Arrays;

/**
 * A summary of numbers, enough for a box plot. Percentiles are interpolated between ranks. Without
 * any number, every figure is NaN.
 */
public record BoxPlotSummary(
    double mean,
    double fifthPercentile,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double ninetyFifthPercentile) {

  /** Leaves out numbers that are not finite. */
  public static BoxPlotSummary of(double... numbers) {
    double[] sorted = Arrays.stream(numbers).filter(Double::isFinite).sorted().toArray();
    return new BoxPlotSummary(
        Arrays.stream(sorted).average().orElse(Double.NaN),
        quantile(sorted, 0.05),
        quantile(sorted, 0.25),
        quantile(sorted, 0.5),
        quantile(sorted, 0.75),
        quantile(sorted, 0.95));
  }

  private static double quantile(double[] sorted, double share) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double rank = share * (sorted.length - 1);
    double below = sorted[(int) rank];
    return below + (rank - (int) rank) * (sorted[(int) Math.ceil(rank)] - below);
  }
}
