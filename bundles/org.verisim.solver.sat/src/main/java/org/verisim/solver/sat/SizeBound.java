package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/**
 * The most objects that a model can have under some rules, from scopes and containment alone.
 *
 * <p>Source: our own counting. Invariant: no model under these rules is larger. Cost: for each
 * class, the containments that can hold it times their owners' subclasses.
 */
final class SizeBound {
  private final Problem problem;
  private final Set<DroppableRule> rules;
  private final Set<NodeType> containable;
  private final List<TypeScopeBound> scopes;
  private final Map<NodeType, List<Reference>> containmentsByTarget;
  private final Map<NodeType, Long> known = new HashMap<>();

  private SizeBound(Problem problem, Collection<DroppableRule> rules) {
    this.problem = problem;
    this.rules = new HashSet<>(rules);
    containable = new LinkedHashSet<>(SlotUniverse.containable(problem));
    scopes =
        problem.scopes().stream()
            .filter(scope -> this.rules.contains(new DroppableRule.Size(scope)))
            .toList();
    containmentsByTarget =
        problem.schema().references().stream()
            .filter(reference -> reference.isContainment() && !reference.isDerived())
            .collect(Collectors.groupingBy(Reference::target));
  }

  /** An upper bound, which is {@link Bounds#UNBOUNDED} if none is known. */
  static int of(Problem problem, Collection<DroppableRule> rules) {
    SizeBound bound = new SizeBound(problem, rules);
    Graph start = problem.start();
    long total = start == null ? 1 : start.size();
    for (NodeType type : bound.containable) {
      total += bound.newChildren(type);
    }
    return (int) Math.min(total, bound.scoped(null));
  }

  /** The most new objects of exactly this class, the root apart. */
  private long newChildren(NodeType type) {
    Long bound = known.get(type);
    if (bound != null) {
      return bound;
    }
    boolean excluded =
        type.ancestors().stream().map(DroppableRule.ExcludedType::new).anyMatch(rules::contains);
    long limit = excluded || !containable.contains(type) ? 0 : scoped(type);
    // A class that can contain itself meets this first estimate on the way.
    known.put(type, limit);
    long places = 0;
    List<Reference> holders = new ArrayList<>();
    type.ancestors()
        .forEach(above -> holders.addAll(containmentsByTarget.getOrDefault(above, List.of())));
    holders.sort(Comparator.comparingInt(Reference::id));
    for (Reference holder : holders) {
      places = Math.min(limit, places + capacity(holder) * instances(holder.owner()));
    }
    known.put(type, places);
    return places;
  }

  private long capacity(Reference reference) {
    if (rules.contains(new DroppableRule.ExcludedFeature(reference))) {
      return 0;
    }
    return rules.contains(new DroppableRule.Multiplicity(reference))
        ? reference.bounds().upper()
        : Bounds.UNBOUNDED;
  }

  private long instances(NodeType type) {
    Graph start = problem.start();
    long count =
        start != null
            ? start.count(type)
            : TypeSet.conformingTo(type).intersect(TypeSet.conformingTo(problem.root())).isEmpty()
                ? 0
                : 1;
    for (NodeType subtype : type.concreteSubtypes()) {
      count += newChildren(subtype);
    }
    return Math.min(count, Bounds.UNBOUNDED);
  }

  /** The tightest scope that covers the class, or every object if that is null. */
  private long scoped(@Nullable NodeType type) {
    long limit = Bounds.UNBOUNDED;
    for (TypeScopeBound scope : scopes) {
      NodeType counted = scope.type();
      if (counted == null || (type != null && type.conformsTo(counted))) {
        limit = Math.min(limit, scope.bounds().upper());
      }
    }
    return limit;
  }
}
