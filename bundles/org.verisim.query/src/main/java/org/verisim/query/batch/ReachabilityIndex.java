package org.verisim.query.batch;

import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.base.SeedStreams;
import org.verisim.graph.Graph;
import org.verisim.graph.connectivity.CompressedAdjacency;
import org.verisim.graph.connectivity.TarjanComponents;

/**
 * The transitive closure of a relation, answered from its edges and never stored as pairs.
 *
 * <p>Source: strongly connected components (Tarjan 1972) and bidirectional search. Invariant: every
 * answer is exact; components only spare searches. Cost: linear to build, and at most linear for a
 * test.
 */
final class ReachabilityIndex {
  private static final int SAMPLES = 32;

  private final BatchContext context;
  private final CompressedAdjacency forward;
  private final CompressedAdjacency backward;
  private @Nullable TarjanComponents components;
  private double meanReach = -1;

  ReachabilityIndex(BatchContext context, IntList sources, IntList targets) {
    this.context = context;
    forward = new CompressedAdjacency(context.graph.size(), sources, targets);
    backward = new CompressedAdjacency(context.graph.size(), targets, sources);
  }

  ResumableSearch search(boolean forwards) {
    return new ResumableSearch(forwards ? forward : backward);
  }

  TarjanComponents components() {
    if (components == null) {
      components = new TarjanComponents(forward);
    }
    return components;
  }

  /** An estimate of the nodes that one node reaches, in the direction in which they are more. */
  double meanReach() {
    if (meanReach < 0) {
      meanReach = Math.max(sampleReach(forward, backward), sampleReach(backward, forward));
    }
    return meanReach;
  }

  /**
   * A step that goes on if one slot's node reaches the other's. Where the components cannot tell,
   * it searches from both ends in turn, so it costs the smaller side; an end that stays the same
   * from one test to the next is searched once in all.
   */
  JoinStep test(int sourceSlot, int targetSlot, JoinStep next) {
    ResumableSearch down = search(true);
    ResumableSearch up = search(false);
    return frame -> reaches(frame[sourceSlot], frame[targetSlot], down, up) && next.run(frame);
  }

  private boolean reaches(int source, int target, ResumableSearch down, ResumableSearch up) {
    TarjanComponents known = components();
    if (known.of(source) <= known.of(target)) {
      return known.of(source) == known.of(target) && known.isOnCycle(source);
    }
    if (known.ledTo(source, target)) {
      return true;
    }
    down.from(source);
    up.from(target);
    while (!down.hasFound(target) && !up.hasFound(source)) {
      context.tick();
      if (!down.advance() || !up.advance()) {
        return down.hasFound(target);
      }
    }
    return true;
  }

  private double sampleReach(CompressedAdjacency edges, CompressedAdjacency inverse) {
    ResumableSearch search = new ResumableSearch(edges);
    int samples = Math.min(SAMPLES, edges.edges());
    int limit = Math.max(SAMPLES, edges.edges() / SAMPLES);
    double total = 0;
    for (int i = 0; i < samples; i++) {
      search.from(inverse.target(Math.floorMod(SeedStreams.mix(i), inverse.edges())));
      for (int n = 0; n < limit && search.reached(n) != Graph.NONE; n++) {
        total++;
      }
    }
    return total / Math.max(1, samples);
  }
}
