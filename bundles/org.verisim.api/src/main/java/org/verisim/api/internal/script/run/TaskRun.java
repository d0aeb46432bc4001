package org.verisim.api.internal.script.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.verisim.api.internal.coverage.Coverage;
import org.verisim.api.internal.coverage.Gap;
import org.verisim.api.internal.generate.Harvest;
import org.verisim.api.internal.generate.ViolationRun;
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
  private final Path models;
  private final List<List<Long>> costs = new ArrayList<>();

  /** Files are named as the VIATRA Solver names them: {@code 1.xmi}, or {@code run2/2_1.xmi}. */
  TaskRun(ResolvedTask task, int run, Path models, Progress progress) {
    this.task = task;
    this.run = run;
    this.options = task.source().options();
    this.progress = new MemoryLimit(progress, options.memory());
    this.models = models;
  }

  RunResult run(SeriesOptions series) {
    ViolationRun parts = new ViolationRun(task.violation(), task.problem(), progress);
    SeriesResult result = parts.run(models, series, this::runPart);
    Located<Integer> memory = options.memory();
    if (memory != null && progress.isExceeded() && result.ending() == Ending.CANCELLED) {
      progress.report(
          Diagnostic.error(
              memory.location(), "this limit of " + memory.value() + " MB was reached; raise it"));
      result = result.endedBy(Ending.OUT_OF_MEMORY);
    }
    List<Gap> gaps = Coverage.gaps(task.problem(), result, false, progress);
    return new RunResult(task.number(), run, new Harvest(result, parts.violated(), gaps), costs);
  }

  private SeriesResult runPart(Problem problem, Path folder, SeriesOptions series) {
    TaskSink sink =
        task.source().search().runs() == 1
            ? new TaskSink(task, folder, "", progress)
            : new TaskSink(task, folder.resolve("run" + run), run + "_", progress);
    SeriesResult result =
        options.optionalConstraints() && !task.chosen().isEmpty()
            ? solveOrRelax(problem, series, sink)
            : solve(problem, series, sink);
    if (result.ending() != Ending.COMPLETE) {
      sink.refusals().forEach(progress::report);
    }
    return result;
  }

  private SeriesResult solve(Problem problem, SeriesOptions series, TaskSink sink) {
    if (task.goals().isEmpty()) {
      return Generations.of(task, problem).run(series, sink, progress);
    }
    Optimiser optimiser = new Optimiser(task, problem, series, progress);
    SeriesResult result = optimiser.run(sink);
    List<List<Long>> reached = optimiser.costs();
    costs.addAll(reached);
    for (int goal = 0; goal < task.goals().size() && !reached.isEmpty(); goal++) {
      int column = goal;
      String values =
          reached.stream().map(row -> row.get(column).toString()).collect(Collectors.joining(", "));
      Goal wish = task.goals().get(goal);
      progress.report(Diagnostic.note(wish.cost().location(), wish + " reached " + values));
    }
    return result;
  }

  /** Keeps the optional constraints if a few attempts find a model that way, else drops them. */
  private SeriesResult solveOrRelax(Problem problem, SeriesOptions series, TaskSink sink) {
    TimeLimit clock =
        new TimeLimit(progress, series.timeout() == null ? null : series.timeout().dividedBy(2));
    boolean attainable;
    try {
      SeriesOptions probe = new SeriesOptions(1, series.seed(), series.threads(), null);
      ModelSink nowhere = (model, unused) -> number -> Optional.empty();
      attainable = !Generations.of(task, problem).run(probe, nowhere, clock).models().isEmpty();
    } catch (UnsatisfiableException impossible) {
      attainable = false;
    }
    Duration left = series.timeout() == null ? null : series.timeout().minus(clock.elapsed());
    SeriesOptions rest = new SeriesOptions(series.count(), series.seed(), series.threads(), left);
    if (attainable || progress.isCancelled()) {
      return solve(problem, rest, sink);
    }
    progress.report(
        Diagnostic.warning(
            task.source().location(),
            "no model was found that keeps the constraints; as optional-wf allows, these may break them"));
    List<Constraint> others = new ArrayList<>(problem.constraints());
    others.removeAll(task.chosen());
    return solve(problem.withConstraints(others), rest, sink);
  }
}
