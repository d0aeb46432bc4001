package org.verisim.run.generate;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.base.TimeLimit;
import org.verisim.graph.Graph;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.query.Constraint;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.run.problem.CostFunction;
import org.verisim.run.problem.OptimisationGoal;
import org.verisim.run.problem.PosedProblem;
import org.verisim.run.series.ModelSink;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.spec.Objective.Comparison;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.problem.ValueSource;

/**
 * Looks for the models that serve a task's goals best. It makes a pool of models, then demands of
 * the solver ever better values of each goal, in doubling steps, until that fails. Used once.
 *
 * <p>Invariant: the pool holds valid, pairwise non-isomorphic models, so a time-out still leaves
 * the best so far. The result is not proved optimal. Cost: the pool, and a few searches for each
 * goal.
 */
public final class CostOptimiser {
  private static final int LEAST_SPARE = 24;
  private static final int POOLED_OBJECTS = 100_000;
  private static final int MOST_DEMANDS = 12;
  private static final int MOST_FAILURES = 2;

  private final PosedProblem task;
  private final Problem problem;
  private final SeriesOptions options;
  private final ValueSource values;
  private final TimeLimit progress;
  private final Map<Long, RankedModel> pool = new LinkedHashMap<>();
  private final List<List<Long>> costs = new ArrayList<>();
  private long attempts;
  private int searches;

  public CostOptimiser(
      PosedProblem task,
      Problem problem,
      SeriesOptions options,
      ValueSource values,
      Progress progress) {
    this.values = values;
    this.task = task;
    this.problem = problem;
    this.options = options;
    this.progress = new TimeLimit(progress, options.timeout());
  }

  /** The goals' costs for each model that was written. */
  public List<List<Long>> costs() {
    return costs;
  }

  public SeriesResult run(ModelSink sink) {

    SeriesResult first = collect(problem, options.count(), options.timeout());
    if (first.ending() == SeriesResult.Ending.COMPLETE) {
      long size = first.models().get(0).size();
      long spare = Math.min(LEAST_SPARE + 4L * options.count(), POOLED_OBJECTS / size);
      collect(problem, (int) Math.max(1, spare), null);
    }
    for (int goal = 0; goal < task.goals().size() && !pool.isEmpty(); goal++) {
      tighten(goal);
    }
    List<SeriesResult.Model> written = write(sink);
    sink.close(written.size(), progress);
    return result(first, written);
  }

  private void tighten(int goal) {
    CostFunction penalty = task.goals().get(goal).penalty();
    long step = 1;
    for (int round = 0; round < MOST_DEMANDS && step > 0 && !penalty.isLeast(best(goal)); round++) {
      long demand = penalty.isLeast(best(goal) - step) ? 0 : best(goal) - step;
      long tried = best(goal) - demand;
      step = demand(goal, demand, 1) ? 2 * tried : tried == 1 ? 0 : Math.max(1, tried / 4);
    }
    long asGood =
        pool.values().stream().filter(one -> one.penalties().get(goal) == best(goal)).count();
    if (task.goals().size() == 1 && asGood < options.count()) {
      demand(goal, best(goal), options.count());
    }
  }

  private long best(int goal) {
    return pool.values().stream().mapToLong(one -> one.penalties().get(goal)).min().orElseThrow();
  }

  private boolean demand(int goal, long atMost, int count) {
    OptimisationGoal wish = task.goals().get(goal);
    Constraint limit =
        wish.maximize()
            ? wish.cost().keeping(Comparison.AT_LEAST, BigDecimal.valueOf(-atMost), problem)
            : wish.cost().keeping(Comparison.AT_MOST, BigDecimal.valueOf(atMost), problem);
    List<Constraint> all = Stream.concat(problem.constraints().stream(), Stream.of(limit)).toList();
    try {
      return !progress.isCancelled()
          && !collect(problem.withConstraints(all), count, null).models().isEmpty();
    } catch (UnsatisfiableException noBetterExists) {
      return false;
    }
  }

  /**
   * Adds models to the pool. Without a time-out of its own, a search gives up after a few failures.
   */
  private SeriesResult collect(Problem demanded, int count, @Nullable Duration timeout) {
    List<Graph> found = new ArrayList<>();
    // Once there are models, a failure mostly means that too much was demanded.
    int failures = pool.isEmpty() ? Integer.MAX_VALUE : MOST_FAILURES;
    long seed = SeedStreams.derive(options.seed(), searches++);
    SeriesResult result =
        ModelSearch.of(task, demanded)
            .run(
                new SeriesOptions(count, seed, options.threads(), timeout, failures),
                new GraphList(found),
                values,
                progress);
    attempts += result.attempts();
    for (int i = 0; i < found.size(); i++) {
      BatchEvaluator model = new BatchEvaluator(found.get(i));
      List<Long> penalties = task.goals().stream().map(goal -> goal.penalty().of(model)).toList();
      pool.putIfAbsent(
          NeighbourhoodShapes.fingerprint(found.get(i)),
          new RankedModel(found.get(i), result.models().get(i), penalties));
    }
    return result;
  }

  private List<SeriesResult.Model> write(ModelSink sink) {
    List<SeriesResult.Model> written = new ArrayList<>();
    for (RankedModel best : RankedModel.ranked(List.copyOf(pool.values()))) {
      ModelSink.Draft draft = sink.draft(best.graph(), Progress.NONE);
      if (!draft.isWanted()) {
        draft.discard();
        continue;
      }
      int number = written.size() + 1;
      SeriesResult.Model facts = best.facts();
      written.add(
          new SeriesResult.Model(
              number,
              draft.commit(number),
              facts.size(),
              facts.classCounts(),
              facts.occurrences(),
              facts.searchTime()));
      BatchEvaluator model = new BatchEvaluator(best.graph());
      costs.add(task.goals().stream().map(goal -> goal.cost().of(model)).toList());
      if (number == options.count()) {
        break;
      }
    }
    return written;
  }

  /** A Pareto set may well be smaller than the number asked for. */
  private SeriesResult result(SeriesResult first, List<SeriesResult.Model> written) {
    boolean enough =
        written.size() == options.count() || (task.goals().size() > 1 && !written.isEmpty());
    SeriesResult.Ending ending = enough ? SeriesResult.Ending.COMPLETE : first.ending();
    if (progress.isCancelled() && !progress.hasRunOut()) {
      ending = SeriesResult.Ending.CANCELLED;
    } else if (!enough && ending == SeriesResult.Ending.COMPLETE) {
      ending = SeriesResult.Ending.ONLY_REPEATS;
    }
    return new SeriesResult(
        ending,
        enough ? written.size() : options.count(),
        written,
        Optional.empty(),
        first.resistance(),
        attempts,
        progress.elapsed());
  }
}
