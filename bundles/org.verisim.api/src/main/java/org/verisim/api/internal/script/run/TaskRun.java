package org.verisim.api.internal.script.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.verisim.api.internal.script.resolve.Goal;
import org.verisim.api.internal.script.resolve.ResolvedTask;
import org.verisim.api.internal.series.ModelSink;
import org.verisim.api.internal.series.SeriesOptions;
import org.verisim.api.internal.series.SeriesResult;
import org.verisim.api.internal.series.SeriesResult.Ending;
import org.verisim.api.internal.series.TimeLimit;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.query.Constraint;
import org.verisim.solver.Problem;
import org.verisim.solver.UnsatisfiableException;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.Options;

/** One run of one task, within its limits. Used once. */
final class TaskRun {
  private final ResolvedTask task;
  private final int run;
  private final Options options;
  private final MemoryLimit progress;
  private final TaskSink sink;
  private List<List<Long>> costs = List.of();

  /** Files are named as the VIATRA Solver names them: {@code 1.xmi}, or {@code run2/2_1.xmi}. */
  TaskRun(ResolvedTask task, int run, Path models, Progress progress) {
    this.task = task;
    this.run = run;
    this.options = task.source().options();
    this.progress = new MemoryLimit(progress, options.memory());
    this.sink =
        task.source().search().runs() == 1
            ? new TaskSink(task, models, "", progress)
            : new TaskSink(task, models.resolve("run" + run), run + "_", progress);
  }

  RunResult run(SeriesOptions series) {
    SeriesResult result =
        options.optionalConstraints() && !task.chosen().isEmpty()
            ? solveOrRelax(series)
            : solve(task.problem(), series);
    if (result.ending() != Ending.COMPLETE) {
      sink.refusals().forEach(progress::report);
    }
    Located<Integer> memory = options.memory();
    if (memory != null && progress.isExceeded() && result.ending() == Ending.CANCELLED) {
      progress.report(
          Diagnostic.error(
              memory.location(), "this limit of " + memory.value() + " MB was reached; raise it"));
      result = result.endedBy(Ending.OUT_OF_MEMORY);
    }
    return new RunResult(task.number(), run, result, costs);
  }

  private SeriesResult solve(Problem problem, SeriesOptions series) {
    if (task.goals().isEmpty()) {
      return Generations.of(task, problem).run(series, sink, progress);
    }
    Optimiser optimiser = new Optimiser(task, problem, series, progress);
    SeriesResult result = optimiser.run(sink);
    costs = optimiser.costs();
    for (int goal = 0; goal < task.goals().size() && !costs.isEmpty(); goal++) {
      int column = goal;
      String values =
          costs.stream().map(row -> row.get(column).toString()).collect(Collectors.joining(", "));
      Goal wish = task.goals().get(goal);
      progress.report(Diagnostic.note(wish.cost().location(), wish + " reached " + values));
    }
    return result;
  }

  /** Keeps the optional constraints if a few attempts find a model that way, else drops them. */
  private SeriesResult solveOrRelax(SeriesOptions series) {
    TimeLimit clock =
        new TimeLimit(progress, series.timeout() == null ? null : series.timeout().dividedBy(2));
    boolean attainable;
    try {
      SeriesOptions probe = new SeriesOptions(1, series.seed(), series.threads(), null);
      ModelSink nowhere = (model, unused) -> number -> Optional.empty();
      attainable =
          !Generations.of(task, task.problem()).run(probe, nowhere, clock).models().isEmpty();
    } catch (UnsatisfiableException impossible) {
      attainable = false;
    }
    Duration left = series.timeout() == null ? null : series.timeout().minus(clock.elapsed());
    SeriesOptions rest = new SeriesOptions(series.count(), series.seed(), series.threads(), left);
    if (attainable || progress.isCancelled()) {
      return solve(task.problem(), rest);
    }
    progress.report(
        Diagnostic.warning(
            task.source().location(),
            "no model was found that keeps the constraints; as optional-wf allows, these may break them"));
    List<Constraint> others = new ArrayList<>(task.problem().constraints());
    others.removeAll(task.chosen());
    return solve(task.problem().withConstraints(others), rest);
  }
}
