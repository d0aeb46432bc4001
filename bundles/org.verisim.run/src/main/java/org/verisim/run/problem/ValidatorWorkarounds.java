package org.verisim.run.problem;

import java.util.List;
import java.util.stream.Stream;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.emf.PlausibleValues;
import org.verisim.graph.schema.Bounds;
import org.verisim.query.Constraint;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.growth.GrowthSolver;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.UnsatisfiableException;

/** Keeps lists short enough for EMF's validator, unless that puts the asked size out of reach. */
final class ValidatorWorkarounds {
  private static final int LARGEST_TRIAL = 1000;

  private ValidatorWorkarounds() {}

  static Problem apply(Problem problem, List<Constraint> workarounds, Progress progress) {
    if (workarounds.isEmpty()) {
      return problem;
    }
    Problem limited =
        problem.withConstraints(
            Stream.concat(problem.constraints().stream(), workarounds.stream()).toList());
    boolean affordable =
        (problem.scopes().isEmpty() && problem.start() == null)
            || grows(limited, progress.silent());
    for (Constraint workaround : workarounds) {
      progress.report(
          affordable
              ? Diagnostic.note(
                  workaround.location(), workaround.message() + ", so such lists stay short")
              : Diagnostic.warning(
                  workaround.location(),
                  workaround.message()
                      + "; these models need longer lists, so validate them with generated code or with 'verisim check'"));
    }
    return affordable ? limited : problem;
  }

  private static boolean grows(Problem problem, Progress progress) {
    List<TypeScopeBound> scopes =
        problem.scopes().stream()
            .map(
                scope ->
                    new TypeScopeBound(
                        scope.type(),
                        new Bounds(
                            Math.min(scope.bounds().lower(), LARGEST_TRIAL), Bounds.UNBOUNDED),
                        scope.location()))
            .toList();
    try {
      SearchOutcome outcome =
          new GrowthSolver(problem.withScopes(scopes), new PlausibleValues(), progress)
              .solve(0, progress);
      progress.checkCancelled();
      return outcome instanceof SearchOutcome.Found;
    } catch (UnsatisfiableException impossible) {
      return false;
    }
  }
}
