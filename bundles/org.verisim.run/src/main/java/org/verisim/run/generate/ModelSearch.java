package org.verisim.run.generate;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.PlausibleValues;
import org.verisim.graph.schema.Bounds;
import org.verisim.run.like.RealismGuide;
import org.verisim.run.problem.PosedProblem;
import org.verisim.run.series.AttemptSource;
import org.verisim.run.series.ModelJudge;
import org.verisim.run.series.ModelSeries;
import org.verisim.run.series.ModelSink;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.spec.SolverChoice;
import org.verisim.solver.Solver;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.growth.GrowthSolver;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.ValueSource;
import org.verisim.solver.sat.AutoSolver;
import org.verisim.solver.sat.SatSolver;

/** One problem, and how to solve it. It can be run several times. */
public record ModelSearch(Problem problem, SolverChoice solver, @Nullable RealismGuide imitation) {

  /** The search for a posed problem or a variant of it, less the constraints that may be broken. */
  public static ModelSearch of(PosedProblem posed, Problem variant) {
    RealismGuide realism = posed.realism();
    return new ModelSearch(
        realism == null ? variant : realism.relax(variant),
        posed.spec().search().solver(),
        realism);
  }

  public SeriesResult run(SeriesOptions options, ModelSink sink, Progress progress) {
    return run(options, sink, new PlausibleValues(), progress);
  }

  public SeriesResult run(
      SeriesOptions options, ModelSink sink, ValueSource values, Progress progress) {
    return run(new ModelSeries(options, judge(), sink, progress), values, progress);
  }

  /** Leaves the attempts to others, who use {@link #newSolver} and {@link #judge}. */
  public SeriesResult runBy(
      SeriesOptions options,
      ModelSink sink,
      Function<Progress, AttemptSource> others,
      Progress progress) {
    ModelSeries series = new ModelSeries(options, judge(), sink, progress).attemptsBy(others);
    return run(series, new PlausibleValues(), progress);
  }

  public Solver newSolver(Progress progress) {
    return chooseSolver(new PlausibleValues(), progress);
  }

  public ModelJudge judge() {
    return new ProblemJudge(problem);
  }

  private SeriesResult run(ModelSeries series, ValueSource values, Progress progress) {
    SeriesResult result = series.run(listener -> chooseSolver(values, listener), expectedSize());
    noteSmallModels(result, progress);
    return result;
  }

  private void noteSmallModels(SeriesResult result, Progress progress) {
    int largest =
        result.models().stream()
            .mapToInt(SeriesResult.Model::size)
            .max()
            .orElse(CompiledProblem.USUAL_SIZE);
    if (imitation == null
        && problem.scopes().isEmpty()
        && largest < 0.8 * CompiledProblem.USUAL_SIZE) {
      progress.report(
          Diagnostic.note(
              Location.NOWHERE,
              "about "
                  + CompiledProblem.USUAL_SIZE
                  + " objects were not reached; the nearest size is "
                  + largest));
    }
  }

  private Solver chooseSolver(ValueSource values, Progress progress) {
    if (imitation != null && solver == SolverChoice.SAT) {
      progress.report(
          Diagnostic.warning(
              Location.NOWHERE,
              "the SAT solver follows no samples; choose another to resemble them"));
    }
    return switch (solver) {
      case GRAPH -> grower(problem, values, progress);
      case SAT -> new SatSolver(problem, values);
      case AUTO ->
          new AutoSolver(
              problem, values, (part, listener) -> grower(part, values, listener), progress);
    };
  }

  private Solver grower(Problem part, ValueSource values, Progress progress) {
    Guidance.Factory guidance =
        imitation == null ? Guidance.Factory.SENSIBLE : imitation.guidance(part.schema(), progress);
    return new GrowthSolver(part, values, guidance, progress);
  }

  private int expectedSize() {
    int size = CompiledProblem.USUAL_SIZE;
    for (TypeScopeBound scope : problem.scopes()) {
      Bounds bounds = scope.bounds();
      if (scope.type() == null && bounds.upper() != Bounds.UNBOUNDED) {
        return bounds.lower() + (bounds.upper() - bounds.lower()) / 2;
      }
      size = Math.max(size, bounds.lower());
    }
    return size;
  }
}
