package org.verisim.solver.growth;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.analysis.RootInference;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.UnsatisfiableException;
import org.verisim.solver.problem.ValueSource;

/**
 * Tries an inferred root out. Inference sees which classes fit together, not whether their
 * multiplicities add up, so the root that reaches most may have no model while the next one has.
 *
 * <p>Source: our own. Invariant: the root changes only to one under which a model was found. Cost:
 * an analysis and a smallest model for each of a bounded number of roots.
 */
public final class RootTrial {

  private RootTrial() {}

  /**
   * The problem with the best root under which a smallest model is found, or unchanged if there is
   * none. Not for a user's constraints: where those clash, a root that escapes them would hide it.
   */
  public static Problem withWorkingRoot(Problem problem, ValueSource values, Progress progress) {
    List<NodeType> failed = new ArrayList<>();
    NodeType root = problem.root();
    while (!works(root, problem, values, progress)) {
      failed.add(root);
      root =
          failed.size() < SearchBudget.DEFAULT.root().triedRoots()
              ? RootInference.nextBest(problem, failed, progress).orElse(null)
              : null;
      if (root == null) {
        return problem;
      }
    }
    for (NodeType type : failed) {
      progress.report(
          Diagnostic.note(
              type.location(),
              "no model was found with the root "
                  + type
                  + "; check its multiplicities and invariants"));
    }
    List<NodeType> others =
        RootInference.equallyLonely(problem.withRoots(root, List.of()), progress).stream()
            .filter(other -> !failed.contains(other) && works(other, problem, values, progress))
            .toList();
    return problem.withRoots(root, others);
  }

  private static boolean works(
      NodeType root, Problem problem, ValueSource values, Progress progress) {
    Progress quiet = progress.silent();
    TypeScopeBound smallest =
        new TypeScopeBound(null, new Bounds(1, Bounds.UNBOUNDED), Location.NOWHERE);
    Problem trial =
        new Problem(
            problem.schema(),
            problem.constraints(),
            root,
            List.of(smallest),
            problem.excludedTypes(),
            problem.excludedFeatures(),
            null);
    try {
      boolean found =
          new GrowthSearch(
                      new CompiledProblem(trial, values, quiet),
                      values,
                      Guidance.Factory.SENSIBLE,
                      SearchBudget.DEFAULT,
                      0,
                      quiet)
                  .run()
              instanceof SearchOutcome.Found;
      progress.checkCancelled();
      return found;
    } catch (UnsatisfiableException impossible) {
      return false;
    }
  }
}
