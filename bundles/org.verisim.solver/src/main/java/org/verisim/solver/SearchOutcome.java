package org.verisim.solver;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;

/** How one search ended. */
public sealed interface SearchOutcome {
  /** A model that the solver holds to be valid. It counts once the batch checker agrees. */
  record Found(Graph model) implements SearchOutcome {}

  /**
   * The search gave up or was cancelled, which proves nothing.
   *
   * @param bestEffort the furthest that it got, if anywhere
   * @param resistance how often each constraint, bound or scope undid a step, by name
   */
  record NotFound(@Nullable Graph bestEffort, Map<String, Long> resistance)
      implements SearchOutcome {}
}
