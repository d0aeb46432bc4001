package org.verisim.api.internal.script.run;

import java.nio.file.Path;
import java.util.List;
import org.verisim.api.internal.generate.Harvest;
import org.verisim.api.internal.script.resolve.ResolvedTask;
import org.verisim.api.internal.series.SeriesResult;
import org.verisim.api.internal.series.Shortfall;
import org.verisim.base.Diagnostic;

/**
 * What one run of one task made. Runs are numbered from 1.
 *
 * @param costs for each model, the value of each cost that the task minimizes or maximizes
 */
public record RunResult(
    ResolvedTask task, int run, Path folder, Harvest harvest, List<List<Long>> costs)
    implements StepResult {
  public SeriesResult series() {
    return harvest.series();
  }

  @Override
  public boolean isComplete() {
    return series().ending() == SeriesResult.Ending.COMPLETE;
  }

  @Override
  public List<Diagnostic> shortfall() {
    int runs = task.source().search().runs();
    String which = runs == 1 ? "" : "in run " + run + " of " + runs + ", ";
    return Shortfall.explain(series()).stream()
        .map(
            line ->
                line.severity() == Diagnostic.Severity.ERROR && !line.location().isKnown()
                    ? Diagnostic.error(task.source().location(), which + line.message())
                    : line)
        .toList();
  }
}
