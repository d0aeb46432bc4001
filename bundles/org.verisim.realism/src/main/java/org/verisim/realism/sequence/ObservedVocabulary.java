package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.ContainmentAnalysis;

/**
 * What occurs in the samples at all. A plan makes no other choice.
 *
 * @param roots how many samples have a root of each class
 * @param bulky the classes whose subtrees are large as a template, with the greatest {@link #bulk}
 *     of each
 * @param uses in the order in which a node's references are expanded: links first, then children
 */
public record ObservedVocabulary(
    Map<NodeType, Integer> roots, List<Use> uses, Map<NodeType, Integer> bulky) {

  /**
   * What the nodes of one class hold in one reference.
   *
   * @param builtIns the elements of Ecore itself that it leads to
   */
  public record Use(
      NodeType type, Reference reference, List<NodeType> targets, List<ExternalTarget> builtIns) {}

  /** A subtree's number of nodes on a rough scale, with two steps for each doubling. */
  public static int bulk(int nodes) {
    return 63 - Long.numberOfLeadingZeros((long) nodes * nodes);
  }

  /** The number of nodes in the middle of such a step. */
  static int nodes(int bulk) {
    return (int) Math.round(Math.sqrt(Math.scalb(Math.sqrt(2), bulk)));
  }

  /** Whether a relation is planned in this direction: down the tree, or from its narrower end. */
  public static boolean isPlanned(Reference reference) {
    Reference inverse = reference.inverse();
    if (!reference.isDeclared() || reference.isDerived() || reference.isContainer()) {
      return false;
    } else if (reference.isContainment() || !inverse.isDeclared() || inverse.isDerived()) {
      return true;
    }
    int order =
        Comparator.<Reference>comparingInt(end -> end.bounds().upper())
            .thenComparingInt(end -> -end.bounds().lower())
            .thenComparingInt(Reference::id)
            .compare(reference, inverse);
    return order <= 0;
  }

  /** Without what a problem templates out. */
  public ObservedVocabulary within(ContainmentAnalysis anatomy) {
    List<Use> kept = new ArrayList<>();
    for (Use use : uses) {
      Reference reference = use.reference();
      TypeSet allowed =
          reference.isContainment() ? anatomy.children(reference) : anatomy.targets(reference);
      if (anatomy.isUsable(reference) && anatomy.canOccur(use.type())) {
        List<NodeType> targets = use.targets().stream().filter(allowed::contains).toList();
        kept.add(new Use(use.type(), reference, targets, use.builtIns()));
      }
    }
    return new ObservedVocabulary(roots, List.copyOf(kept), bulky);
  }
}
