package org.verisim.realism.guidance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Location;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.realism.Clubs;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.profile.Profile;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.problem.TypeScopeBound;

class LearnedGuidanceFactoryTest {
  private static final Clubs CLUBS = new Clubs();
  private static final Profile PROFILE = CLUBS.profile(16);
  private static final List<Graph> MODELS = CLUBS.generate(new LearnedGuidanceFactory(PROFILE), 40);

  @Test
  void habitsThatNoConstraintStatesAreKept() {
    assertTrue(share(MODELS, LearnedGuidanceFactoryTest::isInCouple) > 0.95);
    assertTrue(
        share(CLUBS.generate(Guidance.Factory.SENSIBLE, 3), LearnedGuidanceFactoryTest::isInCouple)
            < 0.5);
  }

  @Test
  void sizesSpreadAsTheSamplesDo() {
    Histogram made = Histogram.of(MODELS.stream().mapToLong(Graph::size).toArray());
    Histogram real = Histogram.of(CLUBS.samples(16).stream().mapToLong(Graph::size).toArray());

    assertTrue(made.ks(real) < 0.3, made + " against " + real);
  }

  @Test
  void booleansAndPresenceAreLearnedButNoString() {
    assertEquals(
        0.9, share(MODELS, (graph, node) -> graph.values(node, CLUBS.paid).contains(true)), 0.06);
    assertEquals(0.3, share(MODELS, (graph, node) -> graph.isSet(node, CLUBS.name)), 0.08);
    assertEquals(
        0, share(MODELS, (graph, node) -> graph.values(node, CLUBS.name).contains("secret")));
  }

  @Test
  void noModelIsACopyEvenOfTwoSamples() {
    for (int samples : new int[] {1, 2, 16}) {
      List<Long> known =
          CLUBS.samples(samples).stream().map(LearnedGuidanceFactoryTest::structure).toList();
      List<Graph> models =
          samples == 16
              ? MODELS
              : CLUBS.generate(new LearnedGuidanceFactory(CLUBS.profile(samples)), 15);

      assertEquals(
          0,
          models.stream()
              .map(LearnedGuidanceFactoryTest::structure)
              .filter(known::contains)
              .count());
    }
  }

  @Test
  void exactSizeFarAboveTheSamplesKeepsTheHabits() {
    TypeScopeBound size = new TypeScopeBound(null, Bounds.exactly(3001), Location.NOWHERE);
    List<Graph> large = CLUBS.generate(new LearnedGuidanceFactory(PROFILE), 1, size);

    assertEquals(3001, large.get(0).size());
    assertTrue(share(large, LearnedGuidanceFactoryTest::isInCouple) > 0.9);
  }

  @Test
  void scopesWinOverTheSamples() {
    TypeScopeBound size = new TypeScopeBound(null, Bounds.exactly(30), Location.NOWHERE);
    TypeScopeBound coaches = new TypeScopeBound(CLUBS.coach, Bounds.exactly(15), Location.NOWHERE);
    for (Graph model : CLUBS.generate(new LearnedGuidanceFactory(PROFILE), 3, size, coaches)) {
      assertEquals(List.of(30, 15), List.of(model.size(), model.count(CLUBS.coach)));
    }
  }

  private static long structure(Graph graph) {
    return LongStream.of(new NeighbourhoodShapes(graph, NeighbourhoodShapes.Detail.COUNTS).at(6))
        .sum();
  }

  private static boolean isInCouple(Graph graph, int node) {
    int partner = graph.target(node, CLUBS.leads, 0);
    return partner != node
        && graph.container(partner) == graph.container(node)
        && graph.target(partner, CLUBS.leads, 0) == node;
  }

  /** Among the dancers who are no coaches. */
  private static double share(List<Graph> models, BiPredicate<Graph, Integer> test) {
    return models.stream()
        .flatMapToInt(
            graph ->
                IntStream.range(0, graph.directCount(CLUBS.dancer))
                    .map(i -> test.test(graph, graph.directInstance(CLUBS.dancer, i)) ? 1 : 0))
        .average()
        .orElseThrow();
  }
}
