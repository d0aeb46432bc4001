package org.verisim.run.script.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.emf.PlausibleValues;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Constraint;
import org.verisim.run.coverage.CoverageAnalysis;
import org.verisim.run.coverage.UncoveredElement;
import org.verisim.run.generate.GenerationOutcome;
import org.verisim.run.generate.ViolationRun;
import org.verisim.run.script.resolve.OptimisationGoal;
import org.verisim.run.script.resolve.ResolvedTask;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.series.SeriesResult.Ending;
import org.verisim.run.series.TimeLimit;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.problem.ValueSource;
import org.verisim.vsconfig.task.ConfigOptions;
import org.verisim.vsconfig.task.Located;

/** One run of one task, within its limits. Used once. */
final class TaskRun {
  private final ResolvedTask task;
  private final int run;
  private final ConfigOptions options;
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
    SeriesResult result =
        parts.run(models, series, (part, violated, folder, each) -> runPart(part, folder, each));
    Located<Integer> memory = options.memory();
    if (memory != null && progress.isExceeded() && result.ending() == Ending.CANCELLED) {
      progress.report(
          Diagnostic.error(
              memory.location(), "this limit of " + memory.value() + " MB was reached; raise it"));
      result = result.endedBy(Ending.OUT_OF_MEMORY);
    }
    List<UncoveredElement> gaps =
        CoverageAnalysis.gaps(task.problem(), result, false, progress).stream()
            .filter(this::isOwn)
            .toList();
    return new RunResult(
        task, run, models, new GenerationOutcome(result, parts.violated(), gaps), costs);
  }

  /** A file may import packages for its other tasks, which this one does not miss. */
  private boolean isOwn(UncoveredElement gap) {
    Problem problem = task.problem();
    Object element = gap.element() instanceof Feature feature ? feature.owner() : gap.element();
    Stream<NodeType> homes =
        element instanceof NodeType type
            ? problem.schema().types().stream()
                .filter(one -> one.packageName().equals(type.packageName()))
            : problem.schema().attributes().stream()
                .filter(attribute -> attribute.type().choices().contains(element))
                .map(Attribute::owner);
    return !homes.allMatch(problem.excludedTypes()::contains);
  }

  private SeriesResult runPart(Problem problem, Path folder, SeriesOptions series) {
    TaskSink sink =
        task.source().search().runs() == 1
            ? new TaskSink(task, folder, "", progress)
            : new TaskSink(task, folder.resolve("run" + run), run + "_", progress);
    Duration limit = series.timeout();
    TimeLimit preparation = new TimeLimit(progress, limit == null ? null : limit.dividedBy(2));
    Problem attainable = relaxIfAllowed(problem, series, preparation);
    ValueSource values = values(attainable, series, preparation);
    Duration left = limit == null ? null : limit.minus(preparation.elapsed());
    SeriesOptions rest = new SeriesOptions(series.count(), series.seed(), series.threads(), left);
    SeriesResult result =
        task.goals().isEmpty()
            ? Generations.of(task, attainable).run(rest, sink, values, progress)
            : optimise(new CostOptimiser(task, attainable, rest, values, progress), sink);
    if (result.ending() != Ending.COMPLETE) {
      sink.refusals().forEach(progress::report);
    }
    return result;
  }

  private SeriesResult optimise(CostOptimiser optimiser, TaskSink sink) {
    SeriesResult result = optimiser.run(sink);
    List<List<Long>> reached = optimiser.costs();
    costs.addAll(reached);
    for (int goal = 0; goal < task.goals().size() && !reached.isEmpty(); goal++) {
      int column = goal;
      String values =
          reached.stream().map(row -> row.get(column).toString()).collect(Collectors.joining(", "));
      OptimisationGoal wish = task.goals().get(goal);
      progress.report(Diagnostic.note(wish.cost().location(), wish + " reached " + values));
    }
    return result;
  }

  /** Keeps optional constraints if a few attempts find a model that way, else drops them. */
  private Problem relaxIfAllowed(Problem problem, SeriesOptions series, Progress clock) {
    if (!options.optionalConstraints()
        || problem.constraints().stream().noneMatch(task.chosen()::contains)
        || probe(problem, series, clock).isPresent()
        || progress.isCancelled()) {
      return problem;
    }
    progress.report(
        Diagnostic.warning(
            task.source().location(),
            "no model was found that keeps the constraints; as optional-wf allows, these may break them"));
    return without(task.chosen(), problem);
  }

  private ValueSource values(Problem problem, SeriesOptions series, Progress clock) {
    ValueSource plausible = new PlausibleValues();
    List<Constraint> ceilings =
        task.valueCounts().stream().flatMap(count -> count.ceiling().stream()).toList();
    if (ceilings.isEmpty()) {
      return plausible;
    }
    return probe(without(ceilings, problem), series, clock)
        .<ValueSource>map(sample -> new FewValues(task.valueCounts(), sample, plausible))
        .orElse(plausible);
  }

  private Optional<Graph> probe(Problem problem, SeriesOptions series, Progress clock) {
    List<Graph> found = new ArrayList<>();
    try {
      SeriesOptions one = new SeriesOptions(1, series.seed(), series.threads(), null);
      Generations.of(task, problem).run(one, new GraphList(found), clock);
      return found.stream().findFirst();
    } catch (UnsatisfiableException impossible) {
      return Optional.empty();
    }
  }

  private static Problem without(List<Constraint> dropped, Problem problem) {
    return problem.withConstraints(
        problem.constraints().stream().filter(one -> !dropped.contains(one)).toList());
  }
}
