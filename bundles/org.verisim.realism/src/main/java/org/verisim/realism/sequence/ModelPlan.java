package org.verisim.realism.sequence;

import java.util.List;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.schema.Reference;

/** The plan of a model: a tree of nodes, the first of which is the root, and their cross-links. */
public record ModelPlan(List<PlannedNode> nodes, List<Link> links, List<BuiltInLink> builtInLinks) {

  /** A cross-link between two nodes. */
  public record Link(PlannedNode source, Reference reference, PlannedNode target) {}

  /** A link to an element of Ecore itself. */
  public record BuiltInLink(PlannedNode source, Reference reference, ExternalTarget target) {}

  public int size() {
    return nodes.size();
  }
}
