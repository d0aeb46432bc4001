package org.verisim.realism.compare;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.verisim.realism.metrics.ModelMeasures;

/**
 * Whether generated models merely repeat real ones. Small real models often resemble each other, so
 * near-copies are held against how common they are among the real models themselves.
 *
 * <p>Source: our own. Invariant: a model is never compared with itself. Cost: a look-up for each
 * model, and the distances to the real ones.
 *
 * @param copies the models with the structure of a real one, attributes aside
 * @param nearCopies the models within {@link #NEAR} of a real one, copies included
 * @param realNearCopyShare the share of real models that near to another real one
 * @param isSuspect whether near-copies are more common than chance and the real models explain
 */
public record CopyCheck(
    int copies,
    int nearCopies,
    double medianDistance,
    double realNearCopyShare,
    double realMedianDistance,
    boolean isSuspect) {

  /** The shape distance that a few edits in a hundred objects make. */
  public static final double NEAR = 0.2;

  private static final double STANDARD_ERRORS = 2.5;

  static CopyCheck of(List<MeasuredSet> sets, int set, MetricResult shapes) {
    MeasuredSet real = sets.get(0);
    MeasuredSet generated = sets.get(set);
    Set<Long> known =
        real.measures().stream().map(ModelMeasures::fingerprint).collect(Collectors.toSet());
    long copies =
        generated.measures().stream().filter(m -> known.contains(m.fingerprint())).count();
    int near = countNear(shapes.bySet().get(set));
    int realNear = countNear(shapes.bySet().get(0));
    double realShare = (double) realNear / real.size();
    double excess = (double) near / generated.size() - realShare;
    // The two-proportion z-test.
    double pooled = (double) (near + realNear) / (generated.size() + real.size());
    double error = Math.sqrt(pooled * (1 - pooled) * (1.0 / generated.size() + 1.0 / real.size()));
    return new CopyCheck(
        (int) copies,
        near,
        shapes.bySet().get(set).toNearestReal().median(),
        realShare,
        shapes.bySet().get(0).toNearestReal().median(),
        excess > STANDARD_ERRORS * error || excess > 0.5);
  }

  private static int countNear(MetricResult.Closeness set) {
    return (int) set.minimalDistances().stream().filter(distance -> distance <= NEAR).count();
  }
}
