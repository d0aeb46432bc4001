package org.verisim.solver.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.UnsatisfiableException;

/**
 * Refuses scopes that counting shows to be impossible, and names the fewest that clash.
 *
 * <p>Source: our own counting, with the clash shrunk by deleting one scope at a time. Invariant: it
 * refuses only what no model meets. Cost: a pass over the metamodel for each pair of scopes, and
 * that again for each scope of a clash.
 */
final class ScopeProof {
  private final Problem problem;
  private final ContainmentAnalysis anatomy;
  private final TreeCounts counts;
  private final Progress progress;
  private final List<TypeScopeBound> assumed;

  /** Takes the scopes that the anatomy already rests on. */
  ScopeProof(
      Problem problem,
      ContainmentAnalysis anatomy,
      List<TypeScopeBound> assumed,
      Progress progress) {
    this.progress = progress;
    this.assumed = assumed;
    this.problem = problem;
    this.anatomy = anatomy;
    counts = new TreeCounts(anatomy);
  }

  /** Throws {@link UnsatisfiableException} if it finds a proof. */
  void refuseImpossible() {
    if (problem.start() == null && anatomy.roots().isEmpty()) {
      throw new UnsatisfiableException(
          List.of(
              Diagnostic.error(
                  problem.root().location(),
                  "no model can have a root of class "
                      + problem.root()
                      + ": "
                      + whyNot(problem.root())
                      + "; change that, or choose another root")));
    }
    List<TypeScopeBound> clashing = new ArrayList<>(problem.scopes());
    String reason = clash(clashing);
    if (reason == null) {
      return;
    }
    for (TypeScopeBound scope : problem.scopes()) {
      List<TypeScopeBound> fewer = new ArrayList<>(clashing);
      fewer.remove(scope);
      String still = clash(fewer);
      if (still != null) {
        clashing = fewer;
        reason = still;
      }
    }
    clashing = Stream.concat(clashing.stream(), assumed.stream()).distinct().toList();
    List<Diagnostic> messages = new ArrayList<>();
    messages.add(
        Diagnostic.error(
            clashing.get(0).location(),
            "the scope "
                + clashing.get(0)
                + " cannot be met: "
                + reason
                + (clashing.size() == 1 ? "; change the scope" : "; change one of these scopes")));
    // In an editor each message stands alone, on the line of its scope.
    for (TypeScopeBound scope : clashing.subList(1, clashing.size())) {
      messages.add(
          Diagnostic.error(
              scope.location(),
              "the scope " + scope + " cannot be met together with " + clashing.get(0)));
    }
    throw new UnsatisfiableException(messages);
  }

  private @Nullable String clash(List<TypeScopeBound> scopes) {
    for (TypeScopeBound scope : scopes) {
      TypeSet counted = counted(scope);

      if (scope.bounds().isEmpty()) {
        return "its minimum is above its maximum";
      }
      if (counted.isEmpty() && scope.bounds().lower() > 0 && scope.type() != null) {
        return scope.type() + " cannot occur: " + whyNot(scope.type());
      }
      long least = least(counted, scopes);
      if (least > scope.bounds().upper()) {
        return "a model needs at least "
            + objects(least, scope)
            + (problem.start() == null ? "" : ", counting the start model");
      }
      long most = scope.bounds().lower() == 0 ? 0 : most(counted, scopes);
      if (most < scope.bounds().lower()) {
        return "a model holds at most " + objects(most, scope);
      }
    }
    return null;
  }

  private static String objects(long count, TypeScopeBound scope) {
    return count
        + (count == 1 ? " object" : " objects")
        + (scope.type() == null ? "" : " of class " + scope.type());
  }

  /** Adds up the minima of disjoint scopes within the classes, and what the other classes need. */
  private long least(TypeSet counted, List<TypeScopeBound> scopes) {
    TypeSet rest = counted;
    long sum = 0;
    for (TypeScopeBound scope :
        scopes.stream().sorted(Comparator.comparingInt(each -> -each.bounds().lower())).toList()) {
      TypeSet part = counted(scope);
      if (!part.isEmpty() && !part.equals(counted) && part.intersect(rest).equals(part)) {
        sum += Math.max(scope.bounds().lower(), leastWithoutScopes(part));
        rest = rest.filter(type -> !part.contains(type));
      }
    }
    long least = Math.max(sum + leastWithoutScopes(rest), leastWithoutScopes(counted));
    for (TypeScopeBound scope : scopes) {
      if (counted(scope).intersect(counted).equals(counted(scope))) {
        least = Math.max(least, scope.bounds().lower());
      }
    }
    return least;
  }

  /** Adds up the maxima of scopes that cover some of the classes, and what the others allow. */
  private long most(TypeSet counted, List<TypeScopeBound> scopes) {
    TypeSet rest = counted;
    long sum = 0;
    for (TypeScopeBound scope : scopes) {
      TypeSet part = counted(scope);
      if (!part.intersect(rest).isEmpty()
          && !part.intersect(counted).equals(counted)
          && scope.bounds().upper() != Bounds.UNBOUNDED) {
        sum += scope.bounds().upper();
        rest = rest.filter(type -> !part.contains(type));
      }
    }
    return Math.min(sum + mostWithoutScopes(rest), mostWithoutScopes(counted));
  }

  private long leastWithoutScopes(TypeSet counted) {
    Graph start = problem.start();
    return start == null ? counts.least(counted) : start.count(counted);
  }

  private long mostWithoutScopes(TypeSet counted) {
    Graph start = problem.start();
    if (start == null) {
      return counts.most(counted);
    }
    return counted.intersect(anatomy.placeable()).isEmpty()
        ? start.count(counted)
        : Bounds.UNBOUNDED;
  }

  private TypeSet counted(TypeScopeBound scope) {
    progress.checkCancelled();
    return (scope.type() == null
            ? TypeSet.of(problem.schema().types())
            : TypeSet.conformingTo(scope.type()))
        .filter(anatomy::canOccur);
  }

  private String whyNot(NodeType type) {
    if (type.concreteSubtypes().isEmpty()) {
      return "it is abstract and has no concrete subclass";
    }
    NodeType first = type.concreteSubtypes().get(0);
    String reason = anatomy.ruledOut().getOrDefault(first, "it requires a container");
    return first.equals(type) ? reason : "for its subclass " + first + ", " + reason;
  }
}
