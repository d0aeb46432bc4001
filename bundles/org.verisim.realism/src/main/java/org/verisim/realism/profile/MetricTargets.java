package org.verisim.realism.profile;

import java.util.List;
import java.util.function.Function;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.metrics.NodeDistributions;

/**
 * The values of the paper's metrics that a model should come close to: those of one representative,
 * or of a group of samples together.
 *
 * @param nodeTypes by the ids of the classes
 */
public record MetricTargets(
    Histogram outDegree,
    Histogram nodeActivity,
    Histogram participation,
    Histogram nodeTypes,
    long violations) {

  public static MetricTargets of(NodeDistributions measured, long violations) {
    return new MetricTargets(
        measured.outDegree(),
        measured.nodeActivity(),
        measured.participation(),
        measured.nodeTypes(),
        violations);
  }

  /** The nodes of all together, and the median of their violations. */
  public static MetricTargets pool(List<MetricTargets> all) {
    long[] violations = all.stream().mapToLong(MetricTargets::violations).sorted().toArray();
    return new MetricTargets(
        pool(all, MetricTargets::outDegree),
        pool(all, MetricTargets::nodeActivity),
        pool(all, MetricTargets::participation),
        pool(all, MetricTargets::nodeTypes),
        violations[(violations.length - 1) / 2]);
  }

  private static Histogram pool(
      List<MetricTargets> all, Function<MetricTargets, Histogram> metric) {
    Histogram sum = new Histogram();
    all.forEach(each -> sum.addAll(metric.apply(each)));
    return sum;
  }
}
