package org.verisim.run.generate;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.query.batch.ModelChecker;
import org.verisim.run.series.ModelJudge;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/** Holds a model to its problem, with the batch evaluator and none of the solver's code. */
record ProblemJudge(Problem problem) implements ModelJudge {
  @Override
  public List<String> faults(Graph model, Progress progress) {
    List<String> faults = new ArrayList<>();
    new ModelChecker(problem.constraints())
        .check(model, progress)
        .forEach(finding -> faults.add(finding.subject() + ": " + finding));
    for (TypeScopeBound scope : problem.scopes()) {
      int count = scope.type() == null ? model.nodeCount() : model.count(scope.type());
      if (!scope.bounds().contains(count)) {
        faults.add("the scope " + scope + " has " + count);
      }
    }
    Graph start = problem.start();
    for (NodeType type : problem.excludedTypes()) {
      if (model.count(type) > (start == null ? 0 : start.count(type))) {
        faults.add(type + " is excluded");
      }
    }
    return faults;
  }

  @Override
  public Object fingerprint(Graph model) {
    return NeighbourhoodShapes.fingerprint(model);
  }
}
