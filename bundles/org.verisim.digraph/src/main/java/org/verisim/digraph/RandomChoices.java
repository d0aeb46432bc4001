package org.verisim.digraph;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.base.Progress;

/** Random choices among ints, and the pulse of the loops that make them. */
public final class RandomChoices {
  private static final int PULSE = 1 << 14;

  private RandomChoices() {}

  public static int[] shuffled(int[] items, SplittableRandom random) {
    for (int last = items.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int item = items[other];
      items[other] = items[last];
      items[last] = item;
    }
    return items;
  }

  /** The numbers below a bound in random order. */
  public static int[] order(int bound, SplittableRandom random) {
    return shuffled(IntStream.range(0, bound).toArray(), random);
  }

  /** Call it with 0, 1, 2 and so on: now and then it reports that work, and heeds a cancel. */
  public static void pulse(long step, Progress progress) {
    if (step % PULSE == PULSE - 1) {
      progress.worked(PULSE);
      progress.checkCancelled();
    }
  }
}
