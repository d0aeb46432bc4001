package org.verisim.values.random;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Draws an index by weight in constant expected time, with a guide table (Chen and Asau, 1974). */
public final class GuideTable {
  private final double[] upTo;
  private final int[] guide;

  /** No weight is negative, and one is positive. */
  public GuideTable(double[] weights) {
    upTo = weights.clone();
    for (int i = 1; i < upTo.length; i++) {
      upTo[i] += upTo[i - 1];
    }
    double total = upTo[upTo.length - 1];
    Arrays.setAll(upTo, i -> upTo[i] / total);
    // With many more slots than weights, a draw seldom has to step on.
    guide = new int[Math.max(1024, Integer.highestOneBit(upTo.length) * 4)];
    for (int slot = 0, index = 0; slot < guide.length; slot++) {
      while (upTo[index] <= slot / (double) guide.length) {
        index++;
      }
      guide[slot] = index;
    }
  }

  /** Of so many ranks, where the k-th weighs 1 / k^exponent. */
  public static GuideTable zipf(int size, double exponent) {
    return new GuideTable(
        IntStream.rangeClosed(1, size).mapToDouble(k -> StrictMath.pow(k, -exponent)).toArray());
  }

  public int draw(SplitMixStream dice) {
    double unit = dice.unit();
    int index = guide[(int) (unit * guide.length)];
    while (upTo[index] <= unit) {
      index++;
    }
    return index;
  }

  /** The chance of an index below this one. */
  public double before(int index) {
    return index == 0 ? 0 : upTo[index - 1];
  }

  public double share(int index) {
    return upTo[index] - before(index);
  }
}
