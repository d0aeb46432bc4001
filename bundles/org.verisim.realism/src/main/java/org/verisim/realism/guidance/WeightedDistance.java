package org.verisim.realism.guidance;

import org.verisim.realism.profile.MetricTargets;

/**
 * A distance between the metrics of two models, as a weighted sum.
 *
 * <p>Source: Semeráth et al., "Automated generation of consistent, diverse and structurally
 * realistic graph models" (2021), section 4.4, which ranks the class shares first.
 */
public record WeightedDistance(
    double outDegree,
    double nodeActivity,
    double participation,
    double nodeTypes,
    double violations) {
  public static final WeightedDistance OUT_DEGREE = new WeightedDistance(1, 0, 0, 0, 0);
  public static final WeightedDistance NODE_ACTIVITY = new WeightedDistance(0, 1, 0, 0, 0);
  public static final WeightedDistance PARTICIPATION = new WeightedDistance(0, 0, 1, 0, 0);
  public static final WeightedDistance NODE_TYPES = new WeightedDistance(0, 0, 0, 1, 0);
  public static final WeightedDistance VIOLATIONS = new WeightedDistance(0, 0, 0, 0, 1);
  public static final WeightedDistance COMBINED = new WeightedDistance(1, 1, 1, 2, 0.1);
  public static final WeightedDistance COMBINED_WITHOUT_VIOLATIONS =
      new WeightedDistance(1, 1, 1, 2, 0);

  public double between(MetricTargets first, MetricTargets second) {
    return (outDegree == 0 ? 0 : outDegree * first.outDegree().ks(second.outDegree()))
        + (nodeActivity == 0 ? 0 : nodeActivity * first.nodeActivity().ks(second.nodeActivity()))
        + (participation == 0
            ? 0
            : participation * first.participation().ks(second.participation()))
        + (nodeTypes == 0 ? 0 : nodeTypes * first.nodeTypes().manhattan(second.nodeTypes()))
        + violations * Math.abs(first.violations() - second.violations());
  }
}
