package org.verisim.api;

import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.verisim.charts.realism.PlainText;
import org.verisim.realism.compare.MetricResult;
import org.verisim.realism.compare.SetComparison;
import org.verisim.realism.compare.ShapeDiversity;

/**
 * How generated sets of models compare with the real one. A figure that does not exist, such as the
 * threshold of a single real model, is NaN. Asking for a metric or range that was not measured
 * throws {@link NoSuchElementException}.
 */
public final class ComparisonResult {
  private final SetComparison comparison;

  ComparisonResult(SetComparison comparison) {
    this.comparison = comparison;
  }

  /** Returns the real set, whose models are each held against the other real ones. */
  public ComparedSet real() {
    return new ComparedSet(this, 0);
  }

  /** Returns the generated sets, in the order in which they were added. */
  public List<Assessment> generated() {
    return IntStream.range(0, comparison.findings().size())
        .mapToObj(i -> new Assessment(this, comparison.findings().get(i)))
        .toList();
  }

  /** Returns the names of the metrics, such as {@code outDegree} and {@code nodeTypes}. */
  public List<String> metrics() {
    return comparison.metrics().stream().map(result -> result.metric().id()).toList();
  }

  /** Returns the ranges at which diversity was measured. */
  public List<Integer> ranges() {
    return comparison.diversity().stream().map(ShapeDiversity::range).toList();
  }

  /** Returns the 97th percentile of the distance from a real model to its nearest other. */
  public double threshold(String metric) {
    return metric(metric).threshold();
  }

  /** Returns the medoid: the real model with the least sum of distances to the others. */
  public Path representative(String metric) {
    return Path.of(comparison.real().samples().get(metric(metric).representative()).path());
  }

  /** Returns the tables and verdicts as text for people. Its wording may change. */
  @Override
  public String toString() {
    return PlainText.of(comparison);
  }

  SetComparison comparison() {
    return comparison;
  }

  MetricResult metric(String name) {
    return comparison.metrics().stream()
        .filter(result -> result.metric().id().equals(name))
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException(name + " is not one of " + metrics()));
  }

  ShapeDiversity diversity(int range) {
    return comparison.diversity().stream()
        .filter(diversity -> diversity.range() == range)
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException(range + " is not one of " + ranges()));
  }
}
