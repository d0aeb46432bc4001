package org.verisim.solver.guidance;

import java.util.BitSet;
import org.verisim.solver.problem.SearchBudget.GuidanceBudget;

/**
 * Exponential backoff for things that keep failing, so that their retries cost a vanishing share.
 * The wait is capped, so nothing is given up for good.
 */
final class RetryBackoff {
  /**
   * The failures that double a wait. What has worked before is merely hard, and must not be
   * starved.
   */
  private static final int FAILURES_IF_POSSIBLE = 6;

  private static final int FAILURES_IF_UNKNOWN = 2;

  private final GuidanceBudget budget;
  private final int[] failures;
  private final long[] retryAt;
  private final BitSet possible = new BitSet();

  RetryBackoff(GuidanceBudget budget, int things) {
    this.budget = budget;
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

    int excess =
        (failures[thing] - budget.freeFailures())
            / (possible.get(thing) ? FAILURES_IF_POSSIBLE : FAILURES_IF_UNKNOWN);
    retryAt[thing] = excess <= 0 ? 0 : now + (1L << Math.min(excess, budget.waitDoublings()));
  }
}
