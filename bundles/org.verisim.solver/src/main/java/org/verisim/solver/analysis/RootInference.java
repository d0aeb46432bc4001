package org.verisim.solver.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.UnsatisfiableException;

/** Chooses the root class under which most of a metamodel can occur. */
public final class RootInference {
  /** Examining a root costs a pass over the metamodel. */
  private static final int MOST_EXAMINED = 64;

  private RootInference() {}

  /** Among equals it prefers a class that nothing contains, then the first declared. */
  public static NodeType infer(
      Schema schema, Set<NodeType> excluded, Set<Feature> excludedFeatures) {
    return best(schema, excluded, excludedFeatures, List.of())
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
  public static Optional<NodeType> nextBest(Problem problem, List<NodeType> failed) {
    return best(problem.schema(), problem.excludedTypes(), problem.excludedFeatures(), failed);
  }

  private static Optional<NodeType> best(
      Schema schema, Set<NodeType> excluded, Set<Feature> excludedFeatures, List<NodeType> failed) {
    Map<NodeType, String> banned = new LinkedHashMap<>();
    List<NodeType> candidates = new ArrayList<>();
    for (NodeType type : schema.types()) {
      if (excluded.stream().anyMatch(type::conformsTo)) {
        banned.put(type, "it is excluded");
      } else if (!type.isAbstract() && !type.isBuiltIn() && !failed.contains(type)) {
        candidates.add(type);
      }
    }
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    Map<NodeType, Integer> hopes = new HashMap<>();
    candidates.forEach(type -> hopes.put(type, reach(type, false).size()));
    candidates.sort(
        Comparator.<NodeType>comparingInt(type -> -hopes.getOrDefault(type, 0))
            .thenComparing(type -> -reach(type, true).size())
            .thenComparing(
                type ->
                    schema.references().stream()
                        .anyMatch(r -> isSpecific(r) && type.conformsTo(r.target()))));
    NodeType best = candidates.get(0);
    long most = 0;
    for (NodeType candidate : candidates) {
      if (hopes.getOrDefault(candidate, 0) <= most) {
        break;
      }
      ContainmentAnalysis anatomy =
          new ContainmentAnalysis(
              schema, candidate, TypeSet.of(List.of()), banned, excludedFeatures);
      long occurring =
          anatomy.roots().contains(candidate)
              ? anatomy.placeable().union(TypeSet.of(List.of(candidate))).types().size()
              : 0;
      if (occurring > most) {
        best = candidate;
        most = occurring;
      }
    }
    return Optional.of(best);
  }

  /**
   * Where even the best root can hold nothing, a model is one object, and its class is all that can
   * vary. Returns the other classes that can then be the root, and otherwise none.
   */
  public static List<NodeType> equallyLonely(Problem problem) {
    if (!problem.scopes().isEmpty()
        || !anatomyUnder(problem.root(), problem).placeable().isEmpty()) {
      return List.of();
    }
    return problem.schema().types().stream()
        .filter(type -> !type.isAbstract() && !type.isBuiltIn() && !type.equals(problem.root()))
        .limit(MOST_EXAMINED)
        .filter(type -> anatomyUnder(type, problem).roots().contains(type))
        .toList();
  }

  /** Why a class cannot be the root of a model of its own; empty if it can. */
  public static Optional<String> obstacle(NodeType type, Problem problem) {
    ContainmentAnalysis anatomy = anatomyUnder(type, problem);
    return type.references().stream()
        .filter(r -> r.isContainer() && r.bounds().lower() > 0)
        .findFirst()
        .map(r -> r + " requires a container")
        .or(() -> Optional.ofNullable(anatomy.ruledOut().get(type)));
  }

  private static ContainmentAnalysis anatomyUnder(NodeType root, Problem problem) {
    Map<NodeType, String> banned = new LinkedHashMap<>();
    problem
        .excludedTypes()
        .forEach(type -> type.concreteSubtypes().forEach(one -> banned.put(one, "it is excluded")));
    return new ContainmentAnalysis(
        problem.schema(), root, TypeSet.of(List.of()), banned, problem.excludedFeatures());
  }

  /** The classes that containment leads to, whether or not they can be completed. */
  private static Set<NodeType> reach(NodeType root, boolean specificOnly) {
    Set<NodeType> reached = new HashSet<>(List.of(root));
    Set<Reference> followed = new HashSet<>();
    Deque<NodeType> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Reference reference : open.pop().references()) {
        if ((specificOnly ? isSpecific(reference) : reference.isContainment())
            && followed.add(reference)) {
          reference.target().concreteSubtypes().stream().filter(reached::add).forEach(open::add);
        }
      }
    }
    return reached;
  }

  /** A containment of anything at all, such as an annotation's, says nothing about the root. */
  private static boolean isSpecific(Reference reference) {
    NodeType target = reference.target();
    boolean holdsAnything =
        target.supertypes().isEmpty()
            && target.features().isEmpty()
            && reference.owner().conformsTo(target);
    return reference.isContainment() && !reference.isDerived() && !holdsAnything;
  }
}
