package org.verisim.api.internal.script.run;

import org.verisim.api.SolverKind;
import org.verisim.api.internal.generate.Generation;
import org.verisim.api.internal.script.resolve.ResolvedTask;
import org.verisim.solver.Problem;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.SolverName;

/** Sets up the search that a task asks for. */
final class Generations {
  private Generations() {}

  /** The problem is the task's own, or a variant of it. */
  static Generation of(ResolvedTask task, Problem problem) {
    Located<SolverName> named = task.source().search().solver();
    SolverKind solver =
        switch (named == null ? SolverName.AUTO : named.value()) {
          case ALLOY, SAT -> SolverKind.SAT;
          case GRAPH -> SolverKind.GRAPH;
          case AUTO, VIATRA, SMT, TPTP -> SolverKind.AUTO;
        };
    return Generation.of(problem, solver, task.imitation());
  }
}
