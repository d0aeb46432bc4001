package org.verisim.solver.guidance;

import java.util.BitSet;

/** Spaces out the retries of things that keep failing, so that they cost a vanishing share. */
final class RetryBackoff {
  private static final int FREE_FAILURES = 6;
  private static final int LONGEST_WAIT = 11;

  private final int[] failures;
  private final long[] retryAt;
  private final BitSet possible = new BitSet();

  RetryBackoff(int things) {
    failures = new int[things];
    retryAt = new long[things];
  }

  /** The time from which the thing is worth another try. */
  long retryAt(int thing) {
    return retryAt[thing];
  }

  void record(int thing, boolean succeeded, long now) {
    failures[thing] = succeeded ? 0 : failures[thing] + 1;
    possible.set(thing, succeeded || possible.get(thing));
    // What has worked before is merely hard, and must not be starved.
    int excess = (failures[thing] - FREE_FAILURES) / (possible.get(thing) ? 6 : 2);
    retryAt[thing] = excess <= 0 ? 0 : now + (1L << Math.min(excess, LONGEST_WAIT));
  }
}
