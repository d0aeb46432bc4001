package org.verisim.run.pipeline;

import java.util.List;
import org.verisim.base.Diagnostic;
import org.verisim.run.series.ShortfallExplanation;
import org.verisim.run.spec.TaskSpec;

/**
 * One run of one task.
 *
 * @param task its position among the call's tasks, from 1
 */
public record TaskOutcome(int task, TaskSpec spec, TaskProduct product) {
  public boolean isComplete() {
    return shortfall().isEmpty();
  }

  /** Why something is missing, placed at the task; empty if nothing is. */
  public List<Diagnostic> shortfall() {
    if (product instanceof TaskProduct.Models models) {
      String which =
          models.runs() == 1 ? "" : "in run " + models.run() + " of " + models.runs() + ", ";
      return ShortfallExplanation.explain(models.outcome().series()).stream()
          .map(
              line ->
                  line.severity() == Diagnostic.Severity.ERROR && !line.location().isKnown()
                      ? Diagnostic.error(spec.origin(), which + line.message())
                      : line)
          .toList();
    }
    return product instanceof TaskProduct.Interrupted
        ? List.of(
            Diagnostic.error(
                spec.origin(), "this task was cancelled, or the time ran out, before it was done"))
        : List.of();
  }
}
