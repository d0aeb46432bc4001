package org.verisim.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.RootBudget;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.UnsatisfiableException;

/**
 * Chooses the root class under which most of a metamodel can occur.
 *
 * <p>Source: our own branch and bound. Candidates are tried in the order of how many classes
 * containment leads to. Invariant: one is passed over only if no more classes can occur under it
 * than under the best so far. Cost: a closure of the containments, and an analysis for each
 * candidate that no bound excludes, which is seldom more than one.
 */
public final class RootInference {
  private static final RootBudget BUDGET = SearchBudget.DEFAULT.root();

  private RootInference() {}

  /** Among equals it prefers a class that nothing contains, then the first declared. */
  public static NodeType infer(
      Schema schema, Set<NodeType> excluded, Set<Feature> excludedFeatures, Progress progress) {
    return best(schema, excluded, excludedFeatures, List.of(), progress)
        .orElseThrow(
            () ->
                new UnsatisfiableException(
                    List.of(
                        Diagnostic.error(
                            schema.types().isEmpty()
                                ? Location.NOWHERE
                                : schema.types().get(0).location(),
                            "every class is abstract, excluded or cannot be instantiated; add one that is not"))));
  }

  /** The best root but for those that failed. */
  public static Optional<NodeType> nextBest(
      Problem problem, List<NodeType> failed, Progress progress) {
    return best(
        problem.schema(), problem.excludedTypes(), problem.excludedFeatures(), failed, progress);
  }

  private static Optional<NodeType> best(
      Schema schema,
      Set<NodeType> excluded,
      Set<Feature> excludedFeatures,
      List<NodeType> failed,
      Progress progress) {
    Map<NodeType, String> banned = new LinkedHashMap<>();
    List<NodeType> candidates = new ArrayList<>();
    for (NodeType type : schema.types()) {
      if (type.conformsToAny(excluded)) {
        banned.put(type, "it is excluded");
      } else if (!type.isAbstract() && !type.isBuiltIn() && !failed.contains(type)) {
        candidates.add(type);
      }
    }
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    int[] hopes = reach(schema, Reference::isContainment, progress);
    int[] specificHopes = reach(schema, RootInference::isSpecific, progress);
    Set<NodeType> held =
        schema.references().stream()
            .filter(RootInference::isSpecific)
            .map(Reference::target)
            .collect(Collectors.toSet());
    Set<NodeType> contained =
        candidates.stream().filter(type -> type.conformsToAny(held)).collect(Collectors.toSet());
    candidates.sort(
        Comparator.<NodeType>comparingInt(type -> -hopes[type.id()])
            .thenComparingInt(type -> -specificHopes[type.id()])
            .thenComparing(contained::contains));
    Function<@Nullable NodeType, ContainmentAnalysis> under =
        root ->
            new ContainmentAnalysis(
                schema, root, TypeSet.of(List.of()), banned, excludedFeatures, progress);
    NodeType best = candidates.get(0);
    int most = 0;
    RootBounds bounds = null;
    for (NodeType candidate : candidates) {
      progress.checkCancelled();
      if (hopes[candidate.id()] <= most) {
        break;
      }
      if (bounds == null || bounds.mayExceed(candidate, most)) {
        ContainmentAnalysis anatomy = under.apply(candidate);
        int occurring =
            anatomy.roots().contains(candidate)
                ? anatomy.placeable().size() + (anatomy.placeable().contains(candidate) ? 0 : 1)
                : 0;
        if (occurring > most) {
          best = candidate;
          most = occurring;
        }
        if (most < hopes[candidate.id()]) {
          bounds = bounds == null ? new RootBounds(under.apply(null)) : bounds;
          bounds.learn(anatomy, most);
        }
      }
    }
    return Optional.of(best);
  }

  /**
   * Where even the best root can hold nothing, a model is one object, and its class is all that can
   * vary. Returns the other classes that can then be the root, and otherwise none.
   */
  public static List<NodeType> equallyLonely(Problem problem, Progress progress) {
    if (!problem.scopes().isEmpty()
        || !anatomyUnder(problem.root(), problem, progress).placeable().isEmpty()) {
      return List.of();
    }
    return problem.schema().types().stream()
        .filter(type -> !type.isAbstract() && !type.isBuiltIn() && !type.equals(problem.root()))
        .limit(BUDGET.examinedRoots())
        .filter(type -> anatomyUnder(type, problem, progress).roots().contains(type))
        .toList();
  }

  /** Why those of the classes that cannot be the root of a model of their own cannot. */
  public static Map<NodeType, String> obstacles(
      List<NodeType> types, Problem problem, Progress progress) {
    Map<NodeType, String> obstacles = new HashMap<>();
    int examined = 0;
    for (NodeType type : types) {
      List<Reference> required =
          type.references().stream().filter(r -> r.bounds().lower() > 0).toList();
      required.stream()
          .filter(Reference::isContainer)
          .findFirst()
          .ifPresent(r -> obstacles.put(type, r + " requires a container"));
      if (!required.isEmpty()
          && !obstacles.containsKey(type)
          && examined++ < BUDGET.explainedRoots()) {
        Optional.ofNullable(anatomyUnder(type, problem, progress).ruledOut().get(type))
            .ifPresent(reason -> obstacles.put(type, reason));
      }
    }
    return obstacles;
  }

  private static ContainmentAnalysis anatomyUnder(
      NodeType root, Problem problem, Progress progress) {
    Map<NodeType, String> banned = new LinkedHashMap<>();
    problem
        .excludedTypes()
        .forEach(type -> type.concreteSubtypes().forEach(one -> banned.put(one, "it is excluded")));
    return new ContainmentAnalysis(
        problem.schema(),
        root,
        TypeSet.of(List.of()),
        banned,
        problem.excludedFeatures(),
        progress);
  }

  /** For each class, how many it leads to with itself, whether or not they can be completed. */
  private static int[] reach(Schema schema, Predicate<Reference> followed, Progress progress) {
    ContainmentGraph graph =
        new ContainmentGraph(
            schema,
            type -> type.references().stream().filter(followed).toList(),
            reference -> TypeSet.conformingTo(reference.target()));
    int[] counts = new int[schema.types().size()];
    for (NodeType type : schema.types()) {
      progress.checkCancelled();
      BitSet reached = graph.below(type);
      reached.set(type.id());
      counts[type.id()] = reached.cardinality();
    }
    return counts;
  }

  /** A containment of anything at all, such as an annotation's, says nothing about the root. */
  private static boolean isSpecific(Reference reference) {
    NodeType target = reference.target();
    boolean holdsAnything =
        target.supertypes().isEmpty()
            && target.references().isEmpty()
            && target.attributes().isEmpty()
            && reference.owner().conformsTo(target);
    return reference.isContainment() && !reference.isDerived() && !holdsAnything;
  }
}
