package org.verisim.solver.guidance;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.ContainmentAnalysis;

/**
 * How common each class should be when there are no samples: children outnumber their containers,
 * optional parts are present more often than not, and no class swamps the others.
 */
final class ClassShares {
  private static final double CHILDREN_PER_LIST = 3;
  private static final double OPTIONAL_PRESENCE = 0.5;

  /** The share of the commonest class is at most this many times that of the others together. */
  private static final double DOMINANCE = 0.8;

  private final double[] weights;

  ClassShares(ContainmentAnalysis anatomy, TypeSet tops) {
    weights = new double[anatomy.schema().types().size()];
    boolean[] repeats = new boolean[weights.length];
    Set<NodeType> seen = new HashSet<>(tops.types());
    Deque<NodeType> open = new ArrayDeque<>(tops.types());
    Set<Reference> followed = new HashSet<>();
    while (!open.isEmpty()) {
      NodeType parent = open.poll();
      for (Reference reference : anatomy.containments(parent)) {
        if (followed.add(reference)) {
          List<NodeType> children = anatomy.children(reference).types();
          for (NodeType child : children) {
            double weight =
                repeats[parent.id()]
                    ? weights[parent.id()] * fanOut(reference) / Math.sqrt(children.size())
                    : 1;
            boolean hasLists =
                anatomy.containments(child).stream().anyMatch(own -> own.bounds().isMany());
            weight *= children.size() > 1 && reference.bounds().isMany() && hasLists ? 1.5 : 1;
            // Damped, so that the leaves of a deep hierarchy leave room for its upper levels.
            weights[child.id()] =
                Math.max(weights[child.id()], weight > 3 ? 3 * Math.pow(weight / 3, 0.4) : weight);
            repeats[child.id()] |= repeats[parent.id()] || reference.bounds().isMany();
            if (seen.add(child)) {
              open.add(child);
            }
          }
        }
      }
    }
  }

  /** The shares by class id, varied for one model. They add up to 1. */
  double[] draw(SplittableRandom random) {
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, id -> weights[id] * Math.exp(random.nextDouble(-0.35, 0.35)));
    double total = Arrays.stream(shares).sum();
    Arrays.setAll(
        shares,
        id ->
            shares[id] < total
                ? Math.min(shares[id], DOMINANCE * (total - shares[id]))
                : shares[id]);
    double capped = Arrays.stream(shares).sum();
    Arrays.setAll(shares, id -> capped == 0 ? 0 : shares[id] / capped);
    return shares;
  }

  private static double fanOut(Reference reference) {
    Bounds bounds = reference.bounds();
    return Math.max(
        bounds.lower(),
        bounds.isMany() ? Math.min(CHILDREN_PER_LIST, 0.7 * bounds.upper()) : OPTIONAL_PRESENCE);
  }
}
