package org.verisim.dataset.structure;

import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.values.random.FeistelPermutation;
import org.verisim.values.random.SplitMixStream;

/**
 * R-MAT (Chakrabarti, Zhan and Faloutsos, 2004). A window is a range of rows with an equal share of
 * the probability; an edge draws its row by the inverse distribution function, and then each bit of
 * its column given the row's bit. Ids are shuffled, as in Graph500. An edge costs log n steps.
 */
final class RmatStructure implements EdgeStructure {
  private final StructureBounds shape;
  private final double top;
  private final double[] leftGivenRow;
  private final int rowBits;
  private final int columnBits;
  private final long windows;
  private final FeistelPermutation sourceIds;
  private final FeistelPermutation targetIds;

  RmatStructure(StructureBounds shape, CallArguments call) {
    this.shape = shape;
    double a = call.number("a", 0.57);
    double b = call.number("b", 0.19);
    double c = call.number("c", 0.19);
    call.require(
        a > 0 && b > 0 && c > 0 && a + b + c < 1,
        "a, b and c must each be above 0 and together below 1, as the rest is the fourth quadrant's");
    top = a + b;
    leftGivenRow = new double[] {a / top, c / (1 - top), a + c};
    rowBits = bits(shape.sources());
    columnBits = bits(shape.targets());
    sourceIds = shape.sourceIds();
    targetIds =
        shape.oneType() ? sourceIds : new FeistelPermutation(shape.targets(), shape.key() + 2);
    double hub =
        (double) shape.edges()
            * StrictMath.pow(Math.max(top, 1 - top), rowBits)
            / massBefore(shape.sources());
    // A row that overflows needs others in its window to take its edges.
    windows = hub > shape.targets() / 3.0 ? 1 : shape.windowsFor(shape.sources());
    call.require(
        Math.max(hub, shape.edges() / (double) windows) <= StructureBounds.MOST_IN_WINDOW,
        "the busiest node would have too many edges; lower a, or use 'degrees' with a power law");
  }

  private static int bits(long nodes) {
    return 64 - Long.numberOfLeadingZeros(Math.max(0, nodes - 1));
  }

  private double massBefore(long row) {
    if (row >= 1L << rowBits) {
      return 1;
    }
    double before = 0;
    double width = 1;
    for (int bit = rowBits - 1; bit >= 0; bit--) {
      boolean lower = (row >> bit & 1) == 1;
      before += lower ? width * top : 0;
      width *= lower ? 1 - top : top;
    }
    return before;
  }

  private long rowAt(double mass) {
    long row = 0;
    double before = 0;
    double width = 1;
    for (int bit = 0; bit < rowBits; bit++) {
      double upper = width * top;
      boolean lower = mass >= before + upper;
      row = 2 * row + (lower ? 1 : 0);
      before += lower ? upper : 0;
      width = lower ? width - upper : upper;
    }
    return row;
  }

  private long firstRow(long window) {
    return window == windows
        ? shape.sources()
        : rowAt(massBefore(shape.sources()) * (double) window / (double) windows);
  }

  @Override
  public long windows() {
    return windows;
  }

  @Override
  public long firstEdge(long window) {
    return window == windows
        ? shape.edges()
        : (long)
            ((double) shape.edges() * massBefore(firstRow(window)) / massBefore(shape.sources()));
  }

  @Override
  public void fill(long window, SplitMixStream dice, EdgePairs pairs) {
    long first = firstRow(window);
    long end = firstRow(window + 1);
    double from = massBefore(first);
    double width = massBefore(end) - from;
    while (pairs.room() > 0) {
      long row = Math.max(first, Math.min(end - 1, rowAt(from + width * dice.unit())));
      pairs.add(sourceIds.at(row), targetIds.at(column(row, dice)));
    }
  }

  private long column(long row, SplitMixStream dice) {
    while (true) {
      long column = 0;
      for (int level = 0; level < columnBits; level++) {
        double left = leftGivenRow[level < rowBits ? (int) (row >> (rowBits - 1 - level) & 1) : 2];
        column = 2 * column + (dice.unit() < left ? 0 : 1);
      }
      if (column < shape.targets()) {
        return column;
      }
    }
  }

  @Override
  public long anyNode(EdgeSide end, long window, SplitMixStream dice) {
    return end == EdgeSide.TARGET
        ? dice.below(shape.targets())
        : sourceIds.at(dice.between(firstRow(window), firstRow(window + 1) - 1));
  }
}
