package org.verisim.solver.growth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.graph.schema.NodeType;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.analysis.RootInference;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.problem.ValueSource;

/** Finds models by growth and repair, in time linear in their size. It proves only by counting. */
public final class GrowthSolver implements Solver {
  private final CompiledProblem compiled;
  private final List<CompiledProblem> byRoot = new ArrayList<>();
  private final ValueSource values;
  private final Guidance.Factory guidance;
  private final SearchBudget budget;

  /** A solver that follows no samples. */
  public GrowthSolver(Problem problem, ValueSource values, Progress progress) {
    this(problem, values, Guidance.Factory.SENSIBLE, progress);
  }

  /** A solver with the default budget. */
  public GrowthSolver(
      Problem problem, ValueSource values, Guidance.Factory guidance, Progress progress) {
    this(problem, values, guidance, SearchBudget.DEFAULT, progress);
  }

  /**
   * Analyses the problem, and reports the classes that cannot occur.
   *
   * @throws UnsatisfiableException if counting shows that no model exists
   */
  public GrowthSolver(
      Problem problem,
      ValueSource values,
      Guidance.Factory guidance,
      SearchBudget budget,
      Progress progress) {
    this.budget = budget;
    this.values = values;
    this.guidance = guidance;
    compiled = new CompiledProblem(problem, values, progress);
    byRoot.add(compiled);
    problem
        .otherRoots()
        .forEach(
            root ->
                byRoot.add(
                    new CompiledProblem(problem.withRoots(root, List.of()), values, progress)));
    reportImpossibleClasses(problem, progress);
  }

  @Override
  public SearchOutcome solve(long seed, Progress progress) {
    CompiledProblem chosen = byRoot.get(Math.floorMod(seed, byRoot.size()));
    return new GrowthSearch(chosen, values, guidance, budget, seed, progress).run();
  }

  private void reportImpossibleClasses(Problem problem, Progress progress) {
    ContainmentAnalysis analysis = compiled.anatomy();
    List<NodeType> missing =
        problem.schema().types().stream()
            .filter(
                type -> type.concreteSubtypes().isEmpty() || analysis.ruledOut().containsKey(type))
            .filter(type -> !type.isBuiltIn() && !analysis.canOccur(type))
            .filter(
                type ->
                    !problem.otherRoots().contains(type)
                        && !type.conformsToAny(problem.excludedTypes()))
            .toList();
    // If nothing fits under this root, the user will ask why another was not taken.
    Map<NodeType, String> obstacles =
        analysis.placeable().isEmpty() && problem.start() == null
            ? RootInference.obstacles(
                missing.stream().filter(type -> !type.isAbstract()).toList(), problem, progress)
            : Map.of();
    Map<String, List<NodeType>> byReason = new LinkedHashMap<>();
    for (NodeType type : missing) {
      String reason =
          obstacles.containsKey(type)
              ? "nothing here can contain it, and it cannot be the root: " + obstacles.get(type)
              : analysis
                  .ruledOut()
                  .getOrDefault(type, "it is abstract and has no concrete subclass");
      byReason.computeIfAbsent(reason, unseen -> new ArrayList<>()).add(type);
    }
    byReason.forEach(
        (reason, types) ->
            progress.report(
                Diagnostic.note(
                    types.get(0).location(),
                    "no object can have the class "
                        + types.stream().map(NodeType::name).collect(Collectors.joining(" or "))
                        + ": "
                        + reason)));
  }
}
