package org.verisim.dataset.structure;

import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.values.random.SplitMixStream;

/**
 * The degrees of the sparse digraph generator (Papoudakis, Preux and Monperrus, 2017). It picks
 * sources and targets independently, so its graphs are random ones with these degrees. As it goes
 * edge by edge, it is run on a graph of at most {@link #MOST_EDGES} with the same mean degree.
 */
final class SdgDegrees {
  private static final int MOST_EDGES = 2_000_000;

  private SdgDegrees() {}

  /** A source is uniform with the chance e1, a target new with e2, and otherwise preferred. */
  static DegreeLaw of(StructureBounds shape, EdgeSide end, CallArguments call) {
    long all = end == EdgeSide.SOURCE ? shape.sources() : shape.targets();
    double ratio = all / (double) Math.max(1, shape.edges());
    double fresh =
        end == EdgeSide.SOURCE
            ? call.share("e1", 0.45)
            : call.share("e2", Math.min(1, Math.max(ratio - 0.05, ratio / 2)));
    double shrink = Math.min(1, MOST_EDGES / (double) Math.max(1, Math.max(all, shape.edges())));
    int[] degrees = new int[(int) Math.max(1, (double) all * shrink)];
    int[] picked = new int[(int) ((double) shape.edges() * shrink)];
    long partners = shape.partners(end == EdgeSide.SOURCE ? shape.targets() : shape.sources());
    SplitMixStream dice = new SplitMixStream().at(SplitMixStream.key(shape.key(), end.name()), 0);
    for (int edge = 0, unused = 0; edge < picked.length; edge++) {
      int node = edge > 0 && dice.unit() >= fresh ? picked[dice.index(edge)] : -1;
      // Edges do not repeat, so a node is picked the less the more partners it has used up.
      for (int tries = 0; node >= 0 && dice.below(partners) < degrees[node]; tries++) {
        node = tries < 8 ? picked[dice.index(edge)] : -1;
      }
      picked[edge] =
          node >= 0
              ? node
              : end == EdgeSide.TARGET && unused < degrees.length
                  ? unused++
                  : dice.index(degrees.length);
      degrees[picked[edge]]++;
    }
    return DegreeLaw.observed(degrees, call.location());
  }
}
