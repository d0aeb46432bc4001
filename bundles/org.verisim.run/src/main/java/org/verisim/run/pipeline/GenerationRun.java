package org.verisim.run.pipeline;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.emf.PlausibleValues;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Constraint;
import org.verisim.run.cluster.ClusterSeries;
import org.verisim.run.coverage.CoverageAnalysis;
import org.verisim.run.coverage.UncoveredElement;
import org.verisim.run.generate.CostOptimiser;
import org.verisim.run.generate.DemandingSink;
import org.verisim.run.generate.FewValues;
import org.verisim.run.generate.GenerationOutcome;
import org.verisim.run.generate.GraphList;
import org.verisim.run.generate.ModelSearch;
import org.verisim.run.generate.ViolationRun;
import org.verisim.run.output.ModelFolder;
import org.verisim.run.problem.OptimisationGoal;
import org.verisim.run.problem.PosedProblem;
import org.verisim.run.series.ModelSink;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.series.SeriesResult.Ending;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.problem.ValueSource;

/** One run of one task, within its limits. Used once. */
final class GenerationRun {
  /** Where the models of each series go. */
  interface Sinks {
    ModelSink of(int run, @Nullable String violated);
  }

  private final PosedProblem task;
  private final int run;
  private final Sinks sinks;
  private final @Nullable ClusterSeries cluster;
  private final MemoryLimit progress;
  private final List<List<Long>> costs = new ArrayList<>();

  GenerationRun(
      PosedProblem task, int run, Sinks sinks, @Nullable ClusterSeries cluster, Progress progress) {
    this.task = task;
    this.run = run;
    this.sinks = sinks;
    this.cluster = cluster;
    this.progress = new MemoryLimit(progress, task.spec().search().memory());
  }

  GenerationOutcome run(SeriesOptions series) {
    TimeLimit clock = new TimeLimit(progress, series.timeout());
    ViolationRun parts = new ViolationRun(task.violation(), task.problem(), progress);
    SeriesResult result = parts.run(series, this::runPart);
    Located<Integer> memory = task.spec().search().memory();
    if (memory != null && progress.isExceeded() && result.ending() == Ending.CANCELLED) {
      progress.report(
          Diagnostic.error(
              memory.location(), "this limit of " + memory.value() + " MB was reached; raise it"));
      result = result.endedBy(Ending.OUT_OF_MEMORY);
    }
    // A proof for the whole problem says nothing of models that break a part of it.
    boolean proving = task.spec().search().provingGaps() && task.violation().targets().isEmpty();
    List<UncoveredElement> gaps =
        CoverageAnalysis.gaps(task.problem(), result, proving, clock).stream()
            .filter(gap -> task.spec().problem().vocabulary().isEmpty() || isOwn(gap))
            .toList();
    return new GenerationOutcome(result, parts.violated(), gaps, costs);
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

  private SeriesResult runPart(Problem problem, @Nullable String violated, SeriesOptions series) {
    ModelSink target = sinks.of(run, violated);
    if (cluster != null && target instanceof ModelFolder folder) {
      return cluster.run(ModelSearch.of(task, problem), violated, series, folder, progress);
    }
    DemandingSink sink = new DemandingSink(task, target);
    Duration limit = series.timeout();
    TimeLimit preparation = new TimeLimit(progress, limit == null ? null : limit.dividedBy(2));
    Problem attainable = relaxIfAllowed(problem, series, preparation);
    ValueSource values = values(attainable, series, preparation);
    Duration left = limit == null ? null : limit.minus(preparation.elapsed());
    SeriesOptions rest = new SeriesOptions(series.count(), series.seed(), series.threads(), left);
    SeriesResult result =
        task.goals().isEmpty()
            ? ModelSearch.of(task, attainable).run(rest, sink, values, progress)
            : optimise(new CostOptimiser(task, attainable, rest, values, progress), sink);
    if (result.ending() != Ending.COMPLETE) {
      sink.refusals().forEach(progress::report);
    }
    return result;
  }

  private SeriesResult optimise(CostOptimiser optimiser, DemandingSink sink) {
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
    if (!task.spec().problem().optionalConstraints()
        || problem.constraints().stream().noneMatch(task.chosen()::contains)
        || probe(problem, series, clock).isPresent()
        || progress.isCancelled()) {
      return problem;
    }
    progress.report(
        Diagnostic.warning(
            task.spec().origin(),
            "no model was found that keeps the constraints; as they are optional, these may break them"));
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
      ModelSearch.of(task, problem).run(one, new GraphList(found), clock);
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
