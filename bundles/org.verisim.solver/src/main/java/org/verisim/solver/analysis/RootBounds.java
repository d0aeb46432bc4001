package org.verisim.solver.analysis;

import java.util.BitSet;
import java.util.List;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;

/**
 * Upper bounds on the classes that can occur under a root, which spare most candidates an analysis.
 *
 * <p>Source: our own. Invariant: what is ruled out when any class may be the root is ruled out
 * under each, and what can occur under a class can occur under any root that holds it. Cost: a
 * union of bit sets for each containment of the candidate and its subclasses.
 */
final class RootBounds {
  private final ContainmentAnalysis anywhere;
  private final TypeSet possibleRoots;
  private final ContainmentGraph graph;

  /** The classes that were placeable under the examined root that had most. */
  private TypeSet dominated = TypeSet.of(List.of());

  /** Takes the analysis in which every class may be the root. */
  RootBounds(ContainmentAnalysis anywhere) {
    this.anywhere = anywhere;
    possibleRoots = anywhere.roots();
    graph = anywhere.graph();
  }

  /** Notes the analysis of a candidate that did not beat, or has set, the record. */
  void learn(ContainmentAnalysis examined, int record) {
    TypeSet placeable = examined.placeable();
    if (placeable.size() <= record && placeable.size() > dominated.size()) {
      dominated = placeable;
    }
  }

  /** False if it is certain that no more classes than the record occur under the candidate. */
  boolean mayExceed(NodeType candidate, int record) {
    // A subclass may stand in for the root.
    List<NodeType> tops = TypeSet.conformingTo(candidate).intersect(possibleRoots).types();
    if (!possibleRoots.contains(candidate) || tops.stream().allMatch(dominated::contains)) {
      return false;
    }
    BitSet occurring = new BitSet();
    occurring.set(candidate.id());
    tops.forEach(top -> occurring.or(graph.below(top)));
    if (occurring.cardinality() <= record) {
      return false;
    }
    tops.forEach(top -> occurring.set(top.id()));
    return anywhere.required(candidate).stream()
        .allMatch(
            link ->
                !link.isCross()
                    || anywhere.targets(link).types().stream()
                        .anyMatch(target -> occurring.get(target.id())));
  }
}
