package org.verisim.digraph.match;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.verisim.base.Progress;

/**
 * Exchanges the targets of two edges whenever that brings the traits nearer to their aims. Blind
 * exchanges seldom close a triangle or answer an edge, so most are built around an edge that would.
 * It ends when every trait is within its tolerance, or a round gains next to nothing. A round tries
 * a few exchanges for each edge. It is a greedy form of the targeting rewiring of Mahadevan,
 * Krioukov, Fall and Vahdat, 2006, and keeps every in- and out-degree.
 */
final class TargetedRewiring {
  private static final int TRIES_PER_EDGE = 4;
  private static final int LEAST_TRIES = 20_000;
  private static final int MOST_ROUNDS = 200;
  private static final double LEAST_GAIN = 0.005;
  private static final double LEAST_GAIN_OF_POLISH = 0.15;
  private static final double NEAR = 3;

  private final TraitTracker texture;
  private final RewirableGraph wiring;
  private final SplittableRandom random;
  private final StructuralTrait[] traits;
  private final double[] aims;
  private final double[] tolerances;
  private final double reciprocity;
  private final boolean mayCrumble;
  private double error;

  TargetedRewiring(
      TraitTracker texture,
      Map<StructuralTrait, Double> wanted,
      boolean mayCrumble,
      SplittableRandom random) {
    this.mayCrumble = mayCrumble;
    this.texture = texture;
    this.random = random;
    wiring = texture.wiring;
    ToDoubleFunction<StructuralTrait> aim = trait -> wanted.getOrDefault(trait, Double.NaN);
    traits =
        wanted.keySet().stream()
            .filter(trait -> !Double.isNaN(aim.applyAsDouble(trait) + texture.get(trait)))
            .toArray(StructuralTrait[]::new);
    aims = Arrays.stream(traits).mapToDouble(aim).toArray();
    tolerances =
        Arrays.stream(traits).mapToDouble(t -> t.tolerance(aim.applyAsDouble(t))).toArray();
    reciprocity = aim.applyAsDouble(StructuralTrait.RECIPROCITY);
    error = error();
  }

  /** Reports one unit of work for each edge, the more the nearer the aims are. */
  void run(Progress progress) {
    double first = error;
    long reported = 0;
    boolean isWorthIt = true;
    for (int round = 0; round < MOST_ROUNDS && error > 1 && isWorthIt; round++) {
      double before = error;
      tryUpTo(Math.max(LEAST_TRIES, (long) TRIES_PER_EDGE * wiring.edges()), progress.silent());
      isWorthIt = error < before * (1 - (isOnlyPolish() ? LEAST_GAIN_OF_POLISH : LEAST_GAIN));
      long done = (long) (wiring.edges() * (1 - Math.log1p(error) / Math.log1p(first)));
      progress.worked(done - reported);
      reported = done;
    }
    progress.worked(wiring.edges() - reported);
  }

  void tryUpTo(long tries, Progress progress) {
    for (long step = 0; step < tries && error > 1; step++) {
      // An exchange between hubs is slow.
      progress.poll(16 * step);
      propose();
    }
  }

  /** Transitivity needs triangles among hubs, which in a large graph cost ten times the rest. */
  private boolean isOnlyPolish() {
    return wiring.edges() > LEAST_TRIES
        && IntStream.range(0, traits.length)
            .allMatch(i -> traits[i] == StructuralTrait.TRANSITIVITY || Math.abs(miss(i)) < NEAR);
  }

  private void propose() {
    int edge = random.nextInt(wiring.edges());
    int kind = random.nextInt(10);
    if (kind == 0) {
      attempt(edge, random.nextInt(wiring.edges()));
    } else if (kind == 1 && texture.get(StructuralTrait.RECIPROCITY) < reciprocity) {
      link(/* source= */ wiring.target(edge), /* target= */ wiring.source(edge));
    } else {
      // Nodes of low degree weigh most in the mean clustering, and hubs in the other traits.
      int middle = kind < 4 ? wiring.source(edge) : random.nextInt(wiring.nodes());
      if (wiring.degree(middle) > 0) {
        int one = neighbour(middle);
        if (kind % 2 == 0) {
          link(one, neighbour(middle));
        } else if (random.nextBoolean()) {
          link(middle, neighbour(one));
        } else {
          link(neighbour(one), middle);
        }
      }
    }
  }

  private int neighbour(int node) {
    return wiring.neighbour(node, random.nextInt(wiring.degree(node)));
  }

  /** Tries an exchange that makes this edge. */
  private void link(int source, int target) {
    if (wiring.out.size(source) > 0 && wiring.in.size(target) > 0) {
      attempt(
          wiring.out.start(source) + random.nextInt(wiring.out.size(source)),
          wiring.in.at(wiring.in.start(target) + random.nextInt(wiring.in.size(target))));
    }
  }

  private void attempt(int first, int second) {
    if (texture.exchange(first, second)) {
      double after = error();
      if (after <= error && !crumbles(first) && !crumbles(second)) {
        error = after;
      } else {
        texture.undo(first, second);
      }
    }
  }

  /** A lone triangle is the cheapest clustering, but would crumble the graph. */
  private boolean crumbles(int edge) {
    return !mayCrumble && wiring.isInSplinter(wiring.source(edge));
  }

  /** The sum of squared misses, each in units of its tolerance; at most 1 if all are met. */
  private double error() {
    double sum = 0;
    for (int i = 0; i < traits.length; i++) {
      double miss = miss(i);
      sum += miss * miss;
    }
    return sum;
  }

  private double miss(int trait) {
    return (texture.get(traits[trait]) - aims[trait]) / tolerances[trait];
  }
}
