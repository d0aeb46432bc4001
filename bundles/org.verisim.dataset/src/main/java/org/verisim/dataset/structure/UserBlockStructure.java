package org.verisim.dataset.structure;

import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.values.random.SplitMixStream;

/** A user's structure, asked for the edges of one range of sources at a time. */
record UserBlockStructure(
    StructureBounds shape, UserStructures.Generator generator, Location location)
    implements EdgeStructure {
  @Override
  public long windows() {
    return shape.windowsFor(shape.sources());
  }

  private long firstSource(long window) {
    return StructureBounds.prorated(shape.sources(), window, windows());
  }

  @Override
  public long firstEdge(long window) {
    return StructureBounds.prorated(shape.edges(), firstSource(window), shape.sources());
  }

  @Override
  public void fill(long window, SplitMixStream dice, EdgePairs pairs) {
    long first = firstSource(window);
    long end = firstSource(window + 1);
    String wrongCount =
        "this class must add exactly the "
            + pairs.room()
            + " edges that its block asks for; correct it, or leave out the count";
    generator.connect(
        new UserStructures.Block(first, end, pairs.room(), shape.sources(), shape.targets(), dice),
        (source, target) -> {
          PlanFaults.require(pairs.room() > 0, location, wrongCount);
          if (source < first || source >= end || target < 0 || target >= shape.targets()) {
            throw new InputException(
                location,
                "this class added an edge from "
                    + source
                    + " to "
                    + target
                    + "; keep sources within the block, and targets below "
                    + shape.targets());
          }
          pairs.add(source, target);
        });
    PlanFaults.require(pairs.room() == 0, location, wrongCount);
  }

  @Override
  public long anyNode(EdgeSide end, long window, SplitMixStream dice) {
    return end == EdgeSide.TARGET
        ? dice.below(shape.targets())
        : dice.between(firstSource(window), firstSource(window + 1) - 1);
  }

  @Override
  public boolean needsLeads() {
    return false;
  }
}
