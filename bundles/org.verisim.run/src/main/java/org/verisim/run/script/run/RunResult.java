package org.verisim.run.script.run;

import java.nio.file.Path;
import java.util.List;
import org.verisim.base.Diagnostic;
import org.verisim.run.generate.GenerationOutcome;
import org.verisim.run.script.resolve.ResolvedTask;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.series.ShortfallExplanation;

/**
 * What one run of one task made. Runs are numbered from 1.
 *
 * @param costs for each model, the value of each cost that the task minimizes or maximizes
 */
public record RunResult(
    ResolvedTask task, int run, Path folder, GenerationOutcome harvest, List<List<Long>> costs)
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
    return ShortfallExplanation.explain(series()).stream()
        .map(
            line ->
                line.severity() == Diagnostic.Severity.ERROR && !line.location().isKnown()
                    ? Diagnostic.error(task.source().location(), which + line.message())
                    : line)
        .toList();
  }
}
