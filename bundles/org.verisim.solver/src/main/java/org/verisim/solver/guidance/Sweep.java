package org.verisim.solver.guidance;

import java.util.SplittableRandom;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.TypeSet;

/**
 * Samples nodes uniformly, yet in runs of neighbours in memory. Independent draws from a large
 * graph would miss the processor's caches at nearly every step.
 */
final class Sweep {
  private static final int FITS_THE_CACHE = 4096;
  private static final int RUN = 256;

  private final Graph graph;
  private final SplittableRandom random;
  private int position;
  private int left;

  Sweep(Graph graph, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
  }

  /** One of the nodes of the classes, of which there must be some. */
  int next(TypeSet among) {
    int count = graph.count(among);
    if (count < FITS_THE_CACHE || --left < 0) {
      position = random.nextInt(count);
      left = RUN;
    }
    // A geometric stride, so that a node may be passed over or drawn several times.
    position = (position + Integer.numberOfTrailingZeros(random.nextInt() | 1 << 8)) % count;
    return graph.instance(among, position);
  }
}
