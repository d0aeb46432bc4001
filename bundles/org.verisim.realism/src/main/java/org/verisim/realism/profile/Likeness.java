package org.verisim.realism.profile;

import java.util.List;
import java.util.function.Function;
import org.verisim.realism.metrics.Distributions;
import org.verisim.realism.metrics.Histogram;

/**
 * The values of the paper's metrics that a model should come close to: those of one representative,
 * or of a group of samples together.
 *
 * @param nodeTypes by the ids of the classes
 */
public record Likeness(
    Histogram outDegree,
    Histogram nodeActivity,
    Histogram participation,
    Histogram nodeTypes,
    long violations) {

  public static Likeness of(Distributions measured, long violations) {
    return new Likeness(
        measured.outDegree(),
        measured.nodeActivity(),
        measured.participation(),
        measured.nodeTypes(),
        violations);
  }

  /** The nodes of all together, and the median of their violations. */
  public static Likeness pool(List<Likeness> all) {
    long[] violations = all.stream().mapToLong(Likeness::violations).sorted().toArray();
    return new Likeness(
        pool(all, Likeness::outDegree),
        pool(all, Likeness::nodeActivity),
        pool(all, Likeness::participation),
        pool(all, Likeness::nodeTypes),
        violations[(violations.length - 1) / 2]);
  }

  private static Histogram pool(List<Likeness> all, Function<Likeness, Histogram> metric) {
    Histogram sum = new Histogram();
    all.forEach(each -> sum.addAll(metric.apply(each)));
    return sum;
  }
}
