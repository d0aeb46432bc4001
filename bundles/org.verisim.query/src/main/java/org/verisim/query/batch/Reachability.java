package org.verisim.query.batch;

import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.base.Seeds;
import org.verisim.graph.Graph;

/** The transitive closure of a relation, answered from its edges and never stored as pairs. */
final class Reachability {
  private static final int SAMPLES = 32;

  private final Context context;
  private final Adjacency forward;
  private final Adjacency backward;
  private @Nullable Components components;
  private double meanReach = -1;

  Reachability(Context context, IntList sources, IntList targets) {
    this.context = context;
    forward = new Adjacency(context.graph.size(), sources, targets);
    backward = new Adjacency(context.graph.size(), targets, sources);
  }

  Search search(boolean forwards) {
    return new Search(forwards ? forward : backward);
  }

  Components components() {
    if (components == null) {
      components = new Components(forward);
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
  Step test(int sourceSlot, int targetSlot, Step next) {
    Search down = search(true);
    Search up = search(false);
    return frame -> reaches(frame[sourceSlot], frame[targetSlot], down, up) && next.run(frame);
  }

  private boolean reaches(int source, int target, Search down, Search up) {
    Components known = components();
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

  private double sampleReach(Adjacency edges, Adjacency inverse) {
    Search search = new Search(edges);
    int samples = Math.min(SAMPLES, edges.edges());
    int limit = Math.max(SAMPLES, edges.edges() / SAMPLES);
    double total = 0;
    for (int i = 0; i < samples; i++) {
      search.from(inverse.target(Math.floorMod(Seeds.mix(i), inverse.edges())));
      for (int n = 0; n < limit && search.reached(n) != Graph.NONE; n++) {
        total++;
      }
    }
    return total / Math.max(1, samples);
  }
}
