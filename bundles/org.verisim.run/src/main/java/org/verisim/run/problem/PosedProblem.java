package org.verisim.run.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Constraint;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.like.RealismGuide;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.solver.problem.Problem;

/**
 * A specification whose every name is looked up, so that it is ready to be solved.
 *
 * @param chosen the user's constraints among the problem's
 * @param inputs the files that were read
 */
public record PosedProblem(
    GenerationSpec spec,
    LoadedDomain domain,
    Problem problem,
    List<Constraint> chosen,
    ViolationRequest violation,
    List<OptimisationGoal> goals,
    List<ValueCount> valueCounts,
    @Nullable RealismGuide realism,
    List<Path> inputs) {
  /** The problem of the series that breaks the named constraint, or none. */
  public Problem breaking(@Nullable String violated) {
    return violated == null
        ? problem
        : ViolationRequest.breaking(
            Objects.requireNonNull(violation.targets().get(violated)), problem);
  }
}
