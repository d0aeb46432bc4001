package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.graph.Graph;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.query.batch.ModelChecker;
import org.verisim.solver.ModelEnumeration;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SatBudget;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.ValueSource;

/**
 * Lists a problem's models up to isomorphism, by forbidding each solution in turn. The list is
 * complete if an encoding that covers every size and value has no solution but those forbidden.
 *
 * <p>Source: blocking clauses. Invariant: no two listed models are isomorphic. Cost: one search for
 * each solution, up to a budget.
 */
final class ModelEnumerator {
  private static final SatBudget BUDGET = SearchBudget.DEFAULT.sat();

  private final Problem problem;
  private final ValueSource source;
  private final Progress progress;
  private final List<Graph> solutions = new ArrayList<>();
  private final List<Graph> models = new ArrayList<>();
  private final Map<Long, List<Graph>> byFingerprint = new HashMap<>();

  ModelEnumerator(Problem problem, ValueSource source, Progress progress) {
    this.problem = problem;
    this.source = source;
    this.progress = progress;
  }

  ModelEnumeration run(SatEncoding encoding, int most) {
    SatSearch search = new SatSearch(encoding.circuit, progress);
    ModelChecker checker = new ModelChecker(problem.constraints());
    int[] all = encoding.assume(encoding.rules(), true);
    while (models.size() < most && solutions.size() < BUDGET.enumeratedSolutions()) {
      SatSearch.Answer answer = search.solve(all, BUDGET.enumerationConflicts());
      if (answer != SatSearch.Answer.SATISFIABLE) {
        return new ModelEnumeration(
            models,
            answer == SatSearch.Answer.UNSATISFIABLE && leavesNothing(encoding.universe.size));
      }
      Graph graph =
          SolutionDecoder.decode(
              encoding.universe, search, source, SeedStreams.random(0, solutions.size()));
      if (!checker.isValid(graph, progress)) {
        break;
      }
      solutions.add(graph);
      search.require(SolutionDecoder.differsFrom(graph, encoding.universe));
      List<Graph> alike =
          byFingerprint.computeIfAbsent(
              NeighbourhoodShapes.fingerprint(graph), key -> new ArrayList<>());
      if (alike.stream().noneMatch(other -> IsomorphismTest.exists(graph, other))) {
        alike.add(graph);
        models.add(graph);
      }
    }
    return new ModelEnumeration(models, false);
  }

  private boolean leavesNothing(int size) {
    // The encoding does not tell how often an attribute repeats a value.
    boolean repeats =
        problem.schema().attributes().stream()
            .anyMatch(it -> it.isRepeating() && IsomorphismTest.shapes(it));
    if (repeats || SizeBound.of(problem, DroppableRule.allOf(problem)) > size) {
      return false;
    }
    SatEncoding covering = SatEncoding.forProof(problem, size, progress);
    SatSearch search = new SatSearch(covering.circuit, progress);
    solutions.forEach(
        graph -> search.require(SolutionDecoder.differsFrom(graph, covering.universe)));
    return search.solve(covering.assume(covering.rules(), true), BUDGET.enumerationConflicts())
        == SatSearch.Answer.UNSATISFIABLE;
  }
}
