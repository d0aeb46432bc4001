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
import org.verisim.realism.learning.Measuring;
import org.verisim.realism.metrics.Dimensions;
import org.verisim.realism.profile.Likeness;
import org.verisim.solver.Scope;
import org.verisim.solver.guidance.Guidance;

class ClimbTest {
  private final Clubs clubs = new Clubs();
  private final List<Graph> samples = clubs.samples(9);
  private final List<Likeness> measured = measure(samples);

  @Test
  void climbingComesNearerToTheRepresentativeThanNoGuide() {
    Scope size = new Scope(null, Bounds.exactly(40), Location.NOWHERE);
    List<Graph> unguided = clubs.generate(Guidance.Factory.SENSIBLE, 8, size);
    for (Yardstick yardstick : List.of(Yardstick.NODE_TYPES, Yardstick.COMBINED)) {
      List<Representative> goal =
          Representative.medoids(samples, measured, yardstick, 1, Progress.NONE);
      Climb climb = new Climb(new Dimensions(clubs.schema), yardstick, goal, List.of());
      ToDoubleFunction<List<Graph>> distance =
          set ->
              measure(set).stream()
                  .mapToDouble(one -> yardstick.between(one, goal.get(0).likeness()))
                  .sum();

      assertTrue(
          distance.applyAsDouble(clubs.generate(climb, 8, size)) < distance.applyAsDouble(unguided),
          yardstick.toString());
    }
  }

  @Test
  void clustersShareOutTheSamplesAndEachHasOneOfThemAsItsMedoid() {
    List<Representative> medoids =
        Representative.medoids(samples, measured, Yardstick.COMBINED, 3, Progress.NONE);

    assertEquals(3, medoids.size());
    assertEquals(9, medoids.stream().mapToInt(Representative::samples).sum());
    assertTrue(measured.containsAll(medoids.stream().map(Representative::likeness).toList()));
  }

  private List<Likeness> measure(List<Graph> models) {
    return Measuring.all(clubs.schema, models, List.of(), Progress.NONE);
  }
}
