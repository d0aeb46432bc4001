package org.verisim.api.internal.script.run;

import org.verisim.api.internal.generate.Generation;
import org.verisim.api.internal.script.resolve.ResolvedTask;
import org.verisim.solver.Problem;

/** Sets up the search that a task asks for. */
final class Generations {
  private Generations() {}

  /** The problem is the task's own, or a variant of it. */
  static Generation of(ResolvedTask task, Problem problem) {
    return new Generation(problem);
  }
}
