package org.verisim.query.incremental;

import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;

/**
 * A query over two nodes that is one link and nothing else, as most closures and counts are. It is
 * read straight from the graph, without a search.
 */
record DirectStep(TypeSet from, Reference reference, TypeSet to) {
  /** The step from the parameter at this position to the other, or null if there is more to it. */
  static @Nullable DirectStep of(CompiledQuery query, int start) {
    if (query.arity() != 2 || query.rules().size() != 1) {
      return null;
    }
    QueryRule rule = query.rules().get(0);
    if (rule.atoms().size() != 1
        || rule.slots().size() != 2
        || !(rule.atoms().get(0) instanceof RuleAtom.Link link)) {
      return null;
    }
    int near = rule.parameters().get(start);
    int far = rule.parameters().get(1 - start);
    TypeSet from = rule.domain(near);
    TypeSet to = rule.domain(far);
    if (near == far || link.source() == link.target() || from == null || to == null) {
      return null;
    }
    return new DirectStep(
        from, link.source() == near ? link.reference() : link.reference().inverse(), to);
  }

  /** The number of links to try, of which {@link #target} may turn some down. */
  int degree(Graph graph, int node) {
    return node >= 0 && graph.isAmong(node, from) ? graph.degree(node, reference) : 0;
  }

  /** A link's target, or {@link Graph#NONE} if it is of another class. */
  int target(Graph graph, int node, int index) {
    int target = graph.target(node, reference, index);
    return graph.isAmong(target, to) ? target : Graph.NONE;
  }
}
