package org.verisim.realism.guidance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.realism.Clubs;
import org.verisim.realism.learning.SampleMetrics;
import org.verisim.realism.metrics.MultiplexDimensions;
import org.verisim.realism.profile.MetricTargets;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.problem.TypeScopeBound;

class ClimbingGuidanceFactoryTest {
  private final Clubs clubs = new Clubs();
  private final List<Graph> samples = clubs.samples(9);
  private final List<MetricTargets> measured = measure(samples);

  @Test
  void climbingComesNearerToTheRepresentativeThanNoGuide() {
    TypeScopeBound size = new TypeScopeBound(null, Bounds.exactly(40), Location.NOWHERE);
    List<Graph> unguided = clubs.generate(Guidance.Factory.SENSIBLE, 8, size);
    for (WeightedDistance metric :
        List.of(WeightedDistance.NODE_TYPES, WeightedDistance.COMBINED)) {
      List<ClimbingTarget> goal =
          ClimbingTarget.medoids(samples, measured, metric, 1, Progress.NONE);
      ClimbingGuidanceFactory climb =
          new ClimbingGuidanceFactory(
              new MultiplexDimensions(clubs.schema), metric, goal, List.of());
      ToDoubleFunction<List<Graph>> distance =
          set ->
              measure(set).stream()
                  .mapToDouble(one -> metric.between(one, goal.get(0).measured()))
                  .sum();

      assertTrue(
          distance.applyAsDouble(clubs.generate(climb, 8, size)) < distance.applyAsDouble(unguided),
          metric.toString());
    }
  }

  @Test
  void clustersShareOutTheSamplesAndEachHasOneOfThemAsItsMedoid() {
    List<ClimbingTarget> medoids =
        ClimbingTarget.medoids(samples, measured, WeightedDistance.COMBINED, 3, Progress.NONE);

    assertEquals(3, medoids.size());
    assertEquals(9, medoids.stream().mapToInt(ClimbingTarget::samples).sum());
    assertTrue(measured.containsAll(medoids.stream().map(ClimbingTarget::measured).toList()));
  }

  private List<MetricTargets> measure(List<Graph> models) {
    return SampleMetrics.all(clubs.schema, models, List.of(), Progress.NONE);
  }
}
