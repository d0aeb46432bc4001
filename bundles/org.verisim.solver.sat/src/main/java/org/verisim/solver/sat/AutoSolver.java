package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.solver.ModelEnumeration;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SatBudget;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.problem.ValueSource;

/**
 * Grows models, and turns to SAT only where growth gives up: a small problem is then solved or
 * refuted outright, and a large one gets a small valid model for growth to extend.
 *
 * <p>Source: our own. Invariant: a refusal rests on a proof about the user's problem, never about a
 * seed. Cost: that of growth, and one bounded SAT search for each failed attempt.
 */
public final class AutoSolver implements Solver {
  private static final SatBudget BUDGET = SearchBudget.DEFAULT.sat();

  private final Problem problem;
  private final BiFunction<Problem, Progress, Solver> grower;
  private final Solver growth;
  private final SharedLazy<SatSolver> whole;
  private final SharedLazy<SatSolver> seeds;

  /** Takes a maker of growing solvers, which it calls for the problem and again for each seed. */
  public AutoSolver(
      Problem problem,
      ValueSource source,
      BiFunction<Problem, Progress, Solver> grower,
      Progress progress) {
    this.problem = problem;
    this.grower = grower;
    try {
      growth = grower.apply(problem, progress);
    } catch (UnsatisfiableException counted) {
      throw withRules(counted, problem, progress);
    }
    whole = new SharedLazy<>(unused -> new SatSolver(problem, source, SatSolver.Effort.FALLBACK));
    seeds =
        new SharedLazy<>(unused -> new SatSolver(seedProblem(), source, SatSolver.Effort.FALLBACK));
  }

  @Override
  public SearchOutcome solve(long seed, Progress progress) {
    SearchOutcome grown = growth.solve(seed, progress);
    if (grown instanceof SearchOutcome.Found || progress.isCancelled()) {
      return grown;
    }
    try {
      SearchOutcome second =
          isSmall() ? whole.get(progress).solve(seed, progress) : growFromSeed(seed, progress);
      return second instanceof SearchOutcome.Found ? second : grown;
    } catch (CancelledException e) {
      return grown;
    }
  }

  @Override
  public ModelEnumeration census(int most, Progress progress) {
    return isSmall() ? whole.get(progress).census(most, progress) : ModelEnumeration.UNKNOWN;
  }

  /** Counting says why scopes fail; this adds the lines of the metamodel that it rests on. */
  private static UnsatisfiableException withRules(
      UnsatisfiableException counted, Problem problem, Progress progress) {
    List<DroppableRule> rules =
        new UnsatProver(problem.withConstraints(List.of()), progress)
            .exhaustively()
            .clash()
            .orElse(List.of());
    if (rules.stream().allMatch(DroppableRule.Size.class::isInstance)) {
      return counted;
    }
    List<Diagnostic> lines = new ArrayList<>(counted.clash());
    lines.add(Diagnostic.note(Location.NOWHERE, "these clash:"));
    rules.forEach(rule -> lines.add(rule.explain()));
    return new UnsatisfiableException(lines);
  }

  private boolean isSmall() {
    int given = problem.start() == null ? 1 : problem.start().size();
    boolean sized = problem.scopes().stream().anyMatch(scope -> scope.type() == null);
    return SizeBound.of(problem, DroppableRule.allOf(problem)) <= BUDGET.smallProblem()
        || (sized
            && given <= BUDGET.smallProblem()
            && problem.scopes().stream()
                .allMatch(scope -> scope.bounds().lower() <= BUDGET.smallProblem()));
  }

  private SearchOutcome growFromSeed(long seed, Progress progress) {
    whole.get(progress).refuteAtAnySize(progress);
    SearchOutcome small = new SearchOutcome.NotFound(null, Map.of());
    try {
      if (problem.start() == null || problem.start().size() <= BUDGET.smallProblem()) {
        small = seeds.get(progress).solve(seed, progress);
      }
    } catch (UnsatisfiableException e) {
      // That speaks of scopes that the user did not write.
      return small;
    }
    if (!(small instanceof SearchOutcome.Found found)) {
      return small;
    }
    Graph start = found.model();
    try {
      return grower
          .apply(
              new Problem(
                  problem.schema(),
                  problem.constraints(),
                  start.typeOf(rootOf(start)),
                  problem.scopes(),
                  problem.excludedTypes(),
                  problem.excludedFeatures(),
                  start),
              progress.silent())
          .solve(seed, progress);
    } catch (UnsatisfiableException e) {
      // That speaks only of this seed.
      return new SearchOutcome.NotFound(start, Map.of());
    }
  }

  private static int rootOf(Graph graph) {
    return IntStream.range(0, graph.size())
        .filter(node -> graph.container(node) == Graph.NONE)
        .findFirst()
        .orElseThrow();
  }

  /** The problem with its scopes' lower bounds cut down. */
  private Problem seedProblem() {
    List<TypeScopeBound> scopes = new ArrayList<>();
    for (TypeScopeBound scope : problem.scopes()) {
      Bounds bounds =
          new Bounds(
              Math.min(scope.bounds().lower(), BUDGET.seededPerScope()), scope.bounds().upper());
      scopes.add(new TypeScopeBound(scope.type(), bounds, scope.location()));
    }
    return new Problem(
        problem.schema(),
        problem.constraints(),
        problem.root(),
        scopes,
        problem.excludedTypes(),
        problem.excludedFeatures(),
        problem.start());
  }
}
