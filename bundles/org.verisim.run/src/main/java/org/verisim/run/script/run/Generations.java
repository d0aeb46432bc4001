package org.verisim.run.script.run;

import org.verisim.run.generate.ModelSearch;
import org.verisim.run.script.resolve.ResolvedTask;
import org.verisim.run.spec.SolverChoice;
import org.verisim.solver.problem.Problem;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.SolverName;

/** Sets up the search that a task asks for. */
final class Generations {
  private Generations() {}

  /** The problem is the task's own, or a variant of it. */
  static ModelSearch of(ResolvedTask task, Problem problem) {
    Located<SolverName> named = task.source().search().solver();
    SolverChoice solver =
        switch (named == null ? SolverName.AUTO : named.value()) {
          case ALLOY, SAT -> SolverChoice.SAT;
          case GRAPH -> SolverChoice.GRAPH;
          case AUTO, VIATRA, SMT, TPTP -> SolverChoice.AUTO;
        };
    return ModelSearch.of(problem, solver, task.imitation());
  }
}
