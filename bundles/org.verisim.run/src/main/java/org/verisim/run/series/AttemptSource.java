package org.verisim.run.series;

import org.verisim.base.Progress;

/** Makes attempts, here or in other processes. Called from several threads at once. */
public interface AttemptSource {
  SeededAttempt.Result run(long seed, Progress progress);

  /** How many can be made at once. */
  int width();
}
