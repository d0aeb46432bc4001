package org.verisim.api.internal.problem;

import java.util.List;
import org.verisim.base.Diagnostic;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.solver.Problem;
import org.verisim.solver.Scope;
import org.verisim.solver.UnsatisfiableException;

/** Refuses scopes that plainly contradict each other. Subtler clashes are the solvers' to find. */
public final class ScopeClashes {
  private ScopeClashes() {}

  /** Throws {@link UnsatisfiableException} at the first clash. */
  public static void refuse(Problem problem) {
    for (Scope scope : problem.scopes()) {
      int given = given(problem, scope);
      if (given > scope.bounds().upper()) {
        String owner = problem.start() == null ? "the root makes " : "the start model has ";
        throw clash(scope, "the scope " + scope + " is too small: " + owner + given + "; raise it");
      }
      if (given < scope.bounds().lower() && isExcluded(problem, scope)) {
        throw clash(
            scope, "the scope " + scope + " asks for an excluded class; drop one of the two");
      }
      for (Scope wider : problem.scopes()) {
        if (includes(wider, scope) && scope.bounds().lower() > wider.bounds().upper()) {
          throw clash(
              scope, "the scopes " + scope + " and " + wider + " cannot both hold; change one");
        }
      }
    }
  }

  /** How many of the scope's objects every model has from the outset. */
  private static int given(Problem problem, Scope scope) {
    Graph start = problem.start();
    NodeType type = scope.type();
    if (start != null) {
      return type == null ? start.size() : start.count(type);
    }
    return type == null || problem.root().conformsTo(type) ? 1 : 0;
  }

  private static boolean isExcluded(Problem problem, Scope scope) {
    NodeType type = scope.type();
    return type != null && problem.excludedTypes().stream().anyMatch(type::conformsTo);
  }

  private static boolean includes(Scope wider, Scope narrower) {
    NodeType outer = wider.type();
    NodeType inner = narrower.type();
    return outer == null || (inner != null && inner.conformsTo(outer));
  }

  private static UnsatisfiableException clash(Scope scope, String message) {
    return new UnsatisfiableException(List.of(Diagnostic.error(scope.location(), message)));
  }
}
