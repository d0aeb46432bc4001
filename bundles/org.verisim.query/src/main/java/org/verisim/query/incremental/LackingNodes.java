package org.verisim.query.incremental;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.verisim.graph.schema.TypeSet;

/**
 * The nodes for which a query has no match, refreshed for those that changed.
 *
 * <p>Source: our own. Invariant: every node that lacks it is in the set. Cost: a test for each node
 * that changed.
 */
final class LackingNodes {
  private final StaleNodes stale;
  private final QuerySearch matches;
  private final Set<Integer> nodes = new LinkedHashSet<>();

  /** The negation must have one variable. */
  LackingNodes(QueryEngine engine, RuleAtom.Not lack, TypeSet domain) {
    List<Integer> given =
        QuerySearch.positions(lack.arguments(), argument -> argument != RuleAtom.ANY);
    stale = new StaleNodes(engine, lack.query(), given.get(0), domain);
    matches = new QuerySearch(engine, lack.query(), given);
  }

  int size() {
    stale.drain(this::refresh);
    return nodes.size();
  }

  /** Stays as it is until the graph changes. */
  Set<Integer> nodes() {
    stale.drain(this::refresh);
    return nodes;
  }

  private void refresh(int node) {
    if (stale.exists(node) && !matches.run(node, RuleSearch.FIRST)) {
      nodes.add(node);
    } else {
      nodes.remove(node);
    }
  }
}
