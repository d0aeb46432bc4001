package org.verisim.run.pipeline;

import java.util.List;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.base.output.OutputClaims;

/** Takes one task through the pipeline's steps, which are called once each and in this order. */
interface TaskRunner {
  /** Locks all that the task writes, so that a second run is refused before any work. */
  void claim(OutputClaims claims, Progress progress);

  /** Finds every error that shows without generating. It needs no claim, and writes nothing. */
  void prepare(Progress progress);

  /** Returns a product for each run that was begun. */
  List<TaskProduct> run(TimeLimit clock);
}
