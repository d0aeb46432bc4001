package org.verisim.solver.sat;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.solver.problem.Problem;

/** The most objects that a model can have under some rules, from scopes and containment alone. */
final class SizeBound {
  private final Problem problem;
  private final Collection<DroppableRule> rules;
  private final List<NodeType> containable;
  private final Map<NodeType, Long> known = new HashMap<>();

  private SizeBound(Problem problem, Collection<DroppableRule> rules) {
    this.problem = problem;
    this.rules = rules;
    containable = SlotUniverse.containable(problem);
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
        rules.stream()
            .anyMatch(
                rule ->
                    rule instanceof DroppableRule.ExcludedType it && type.conformsTo(it.type()));
    long limit = excluded || !containable.contains(type) ? 0 : scoped(type);
    // A class that can contain itself meets this first estimate on the way.
    known.put(type, limit);
    long places = 0;
    for (Reference reference : problem.schema().references()) {
      if (reference.isContainment()
          && !reference.isDerived()
          && type.conformsTo(reference.target())) {
        places = Math.min(limit, places + capacity(reference) * instances(reference.owner()));
      }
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
            : Collections.disjoint(type.concreteSubtypes(), problem.root().concreteSubtypes())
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
    for (DroppableRule rule : rules) {
      if (rule instanceof DroppableRule.Size size) {
        NodeType counted = size.scope().type();
        if (counted == null || (type != null && type.conformsTo(counted))) {
          limit = Math.min(limit, size.scope().bounds().upper());
        }
      }
    }
    return limit;
  }
}
