package org.verisim.dataset.structure;

import org.verisim.base.Location;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.values.random.SplitMixStream;

/**
 * Copies of a sample side by side; one copy is the sample itself. Where the counts are not a whole
 * number of copies, the last one wraps around, and edges are dropped or added evenly. The scheme is
 * our own, and an edge costs no search beyond the sample.
 */
final class TiledSample implements EdgeStructure {
  private final StructureBounds shape;
  private final SampleGraph sample;
  private final long natural;
  private final long windows;

  TiledSample(StructureBounds shape, SampleGraph sample, Location location) {
    this.shape = shape;
    this.sample = sample;
    natural = naturalBefore(shape.sources());
    PlanFaults.require(
        natural > 0 || shape.edges() == 0,
        location,
        "so few nodes of the sample have no edge; make more nodes");
    windows = Math.max(1, Math.min(natural, shape.edges() / shape.window()));
  }

  private long naturalBefore(long source) {
    SimpleGraph graph = sample.graph();
    return source / graph.sources() * graph.edges()
        + graph.firstEdge((int) (source % graph.sources()));
  }

  private long firstSource(long window) {
    long wanted = StructureBounds.prorated(natural, window, windows);
    long low = window == windows ? shape.sources() : 0;
    for (long high = shape.sources(); low < high; ) {
      long middle = (low + high) >>> 1;
      boolean reached = naturalBefore(middle) >= wanted;
      high = reached ? middle : high;
      low = reached ? low : middle + 1;
    }
    return low;
  }

  @Override
  public long windows() {
    return windows;
  }

  @Override
  public long firstEdge(long window) {
    return StructureBounds.prorated(shape.edges(), naturalBefore(firstSource(window)), natural);
  }

  @Override
  public void fill(long window, SplitMixStream dice, EdgePairs pairs) {
    SimpleGraph graph = sample.graph();
    long first = firstSource(window);
    long all = naturalBefore(firstSource(window + 1)) - naturalBefore(first);
    long wanted = pairs.room();
    long seen = 0;
    for (long source = first; pairs.room() > 0; source++) {
      int original = (int) (source % graph.sources());
      for (int edge = graph.firstEdge(original); edge < graph.firstEdge(original + 1); edge++) {
        long due = wanted * ++seen / all;
        if (pairs.size() < due) {
          pairs.add(
              source,
              (source / graph.sources() * sample.targets() + graph.target(edge)) % shape.targets());
        }
        while (pairs.size() < due) {
          pairs.add(source, dice.below(shape.targets()));
        }
      }
    }
  }

  @Override
  public long anyNode(EdgeSide end, long window, SplitMixStream dice) {
    return end == EdgeSide.TARGET
        ? dice.below(shape.targets())
        : dice.between(firstSource(window), firstSource(window + 1) - 1);
  }
}
