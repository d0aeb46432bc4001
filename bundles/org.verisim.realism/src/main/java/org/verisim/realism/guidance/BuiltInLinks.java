package org.verisim.realism.guidance;

import java.util.ArrayList;
import java.util.List;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.realism.sequence.ModelPlan;

/**
 * The planned links to elements of Ecore itself. They cannot be undone and no constraint sees them,
 * so they are made last, and only from nodes that no other link could relate to them.
 */
final class BuiltInLinks {
  private record Planned(int source, Reference reference, ExternalTarget target) {}

  private final Graph graph;
  private final List<Planned> planned = new ArrayList<>();

  BuiltInLinks(Graph graph) {
    this.graph = graph;
  }

  void plan(ModelPlan plan, PlanInstantiator instantiator) {
    for (ModelPlan.BuiltInLink link : plan.builtInLinks()) {
      if (instantiator.node(link.source()) != Graph.NONE) {
        planned.add(new Planned(instantiator.node(link.source()), link.reference(), link.target()));
      }
    }
  }

  void make() {
    for (Planned link : planned) {
      int source = link.source();
      Reference reference = link.reference();
      // The solver may have undone the node since.
      if (source < graph.size() && graph.isInstance(source, reference.owner())) {
        List<ExternalTarget> present = graph.externals(source, reference);
        if (graph.degree(source, reference) + present.size() < reference.bounds().upper()
            && !present.contains(link.target())
            && !isLinkedTo(source)) {
          graph.linkExternal(source, reference, link.target());
        }
      }
    }
  }

  private boolean isLinkedTo(int node) {
    return graph.directions(graph.typeOf(node)).stream()
        .anyMatch(
            back -> back.isCross() && back.inverse().isDeclared() && graph.degree(node, back) > 0);
  }
}
