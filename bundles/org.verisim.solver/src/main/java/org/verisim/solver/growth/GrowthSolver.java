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
import org.verisim.solver.analysis.RootInference;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.problem.ValueSource;

/** Finds models by growth and repair, in time linear in their size. It proves only by counting. */
public final class GrowthSolver implements Solver {
  private final CompiledProblem blueprint;
  private final List<CompiledProblem> byRoot = new ArrayList<>();
  private final ValueSource values;
  private final Guidance.Factory guidance;

  /** A solver that follows no samples. */
  public GrowthSolver(Problem problem, ValueSource values, Progress progress) {
    this(problem, values, Guidance.Factory.SENSIBLE, progress);
  }

  /**
   * Analyses the problem, and reports the classes that cannot occur.
   *
   * @throws UnsatisfiableException if counting shows that no model exists
   */
  public GrowthSolver(
      Problem problem, ValueSource values, Guidance.Factory guidance, Progress progress) {
    this.values = values;
    this.guidance = guidance;
    blueprint = new CompiledProblem(problem, values);
    byRoot.add(blueprint);
    problem
        .otherRoots()
        .forEach(
            root -> byRoot.add(new CompiledProblem(problem.withRoots(root, List.of()), values)));
    reportImpossibleClasses(problem, progress);
  }

  /** Why each concrete class that cannot occur cannot. */
  public Map<NodeType, String> ruledOut() {
    return blueprint.anatomy().ruledOut();
  }

  @Override
  public SearchOutcome solve(long seed, Progress progress) {
    CompiledProblem chosen = byRoot.get(Math.floorMod(seed, byRoot.size()));
    return new GrowthSearch(chosen, values, guidance, seed, progress).run();
  }

  private void reportImpossibleClasses(Problem problem, Progress progress) {
    Map<String, List<NodeType>> byReason = new LinkedHashMap<>();
    for (NodeType type : problem.schema().types()) {
      String reason =
          type.concreteSubtypes().isEmpty()
              ? "it is abstract and has no concrete subclass"
              : ruledOut().get(type);
      if (reason != null
          && !type.isBuiltIn()
          && !problem.otherRoots().contains(type)
          && !blueprint.anatomy().canOccur(type)
          && problem.excludedTypes().stream().noneMatch(type::conformsTo)) {
        if (blueprint.anatomy().placeable().isEmpty()
            && problem.start() == null
            && !type.isAbstract()) {
          // Nothing fits under this root, so the user will ask why another was not taken.
          reason =
              RootInference.obstacle(type, problem)
                  .map(why -> "nothing here can contain it, and it cannot be the root: " + why)
                  .orElse(reason);
        }
        byReason.computeIfAbsent(reason, unseen -> new ArrayList<>()).add(type);
      }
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
