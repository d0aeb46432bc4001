package org.verisim.run.cluster;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.verisim.base.Diagnostic;

/** What comes back from an attempt. Its size depends on the metamodel, and not on the model. */
sealed interface AttemptSummary extends Serializable {
  /**
   * A valid model was written.
   *
   * @param occurrences places in {@code Occurrences.possible}
   */
  record Written(
      Object fingerprint,
      int size,
      Map<String, Integer> classCounts,
      List<Integer> occurrences,
      Duration searchTime)
      implements AttemptSummary {}

  /** The search failed. If it reached any objects, they were written. */
  record Failed(int reached, Map<String, Long> resistance) implements AttemptSummary {}

  record Refuted(List<Diagnostic> clash) implements AttemptSummary {}
}
