package org.verisim.query.batch;

import java.util.List;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.query.Constraint;

/**
 * Decides whether graphs are valid models. Safe to share between threads.
 *
 * <p>Source: our own. Invariant: it shares no search code with the solver, so one fault cannot hide
 * another. Cost: that of {@link StructureCheck}, and one query for each constraint.
 */
public final class ModelChecker {
  /** Counting stops here, because a constraint can have quadratically many matches. */
  public static final int MOST_MATCHES = 100_000;

  /** The number of examples that a finding keeps. */
  public static final int EXAMPLES = 5;

  private final List<Constraint> constraints;

  /** The constraints include those that stand for the multiplicities of derived features. */
  public ModelChecker(List<Constraint> constraints) {
    this.constraints = List.copyOf(constraints);
  }

  /**
   * All that is wrong: first the structure, then the constraints in order. Empty if it is valid.
   */
  public List<BrokenRule> check(Graph graph, Progress progress) {
    List<BrokenRule> findings = new StructureCheck(graph, progress).run();
    BatchEvaluator evaluator = new BatchEvaluator(graph, progress);
    for (Constraint constraint : constraints) {
      BatchEvaluator.Matches matches =
          evaluator.matches(constraint.pattern(), MOST_MATCHES, EXAMPLES);
      if (matches.count() > 0) {
        String message =
            constraint.message().isEmpty() ? constraint.name() + " matches" : constraint.message();
        findings.add(
            new BrokenRule(
                BrokenRule.Kind.CONSTRAINT,
                constraint.name(),
                message,
                constraint.location(),
                matches.count(),
                matches.first()));
      }
    }
    return findings;
  }

  public boolean isValid(Graph graph, Progress progress) {
    BatchEvaluator evaluator = new BatchEvaluator(graph, progress);
    return constraints.stream().noneMatch(constraint -> evaluator.hasMatch(constraint.pattern()))
        && new StructureCheck(graph, progress).run().isEmpty();
  }
}
