package org.verisim.solver;

import org.verisim.base.Progress;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.UnsatisfiableException;

/** Searches for models of one {@link Problem}. Called from several threads at once. */
public interface Solver {
  /**
   * Searches once, with an effort that does not depend on the clock: the same seed gives the same
   * outcome unless the search is cancelled. Reports one unit of work for each object.
   *
   * @throws UnsatisfiableException if it proves that no model exists
   */
  SearchOutcome solve(long seed, Progress progress);

  /** Lists up to so many different models, for when further seeds give only repeats. */
  default ModelEnumeration census(int most, Progress progress) {
    return ModelEnumeration.UNKNOWN;
  }
}
