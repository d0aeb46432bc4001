package org.verisim.query.incremental;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.verisim.base.IntList;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;

/**
 * The nodes whose matches of a query may have changed since they were last taken. It hears undoing
 * too, so what is derived from it needs no trail.
 *
 * <p>Source: our own. Invariant: a node whose matches changed is stale until it is taken. Cost:
 * tracing each change once.
 */
final class StaleNodes {
  private final Graph graph;
  private final TypeSet domain;
  private final IntList nodes = new IntList();
  private final BitSet listed = new BitSet();
  private boolean everything = true;

  /** Watches the nodes of the domain at one parameter of the query. */
  StaleNodes(QueryEngine engine, CompiledQuery query, int parameter, TypeSet domain) {
    this.domain = domain;
    graph = engine.graph();
    new ChangeTracer(engine, engine.viewTriggers())
        .watchParameter(query, parameter, this::add, () -> everything = true);
    for (NodeType type : domain.types()) {
      engine.viewTriggers().onNode(type, ChangeSign.BOTH, node -> add(node[0]));
    }
  }

  /** Hands over each stale node, which may no longer exist, and forgets it. */
  void drain(IntConsumer refresh) {
    if (everything) {
      everything = false;
      for (NodeType type : domain.types()) {
        for (int i = 0; i < graph.directCount(type); i++) {
          add(graph.directInstance(type, i));
        }
      }
    }
    while (!nodes.isEmpty()) {
      int node = nodes.removeLast();
      listed.clear(node);
      refresh.accept(node);
    }
  }

  boolean exists(int node) {
    return node < graph.size() && graph.isAmong(node, domain);
  }

  private void add(int node) {
    if (!listed.get(node)) {
      listed.set(node);
      nodes.add(node);
    }
  }
}
