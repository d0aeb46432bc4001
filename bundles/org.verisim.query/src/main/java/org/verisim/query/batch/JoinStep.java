package org.verisim.query.batch;

/** One loop or test of a search, together with all that follow it. */
@FunctionalInterface
interface JoinStep {
  /**
   * Continues the search from the values in the frame.
   *
   * @return whether to stop the whole search
   */
  boolean run(int[] frame);
}
