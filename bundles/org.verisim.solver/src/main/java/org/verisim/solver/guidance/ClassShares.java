package org.verisim.solver.guidance;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.analysis.ContainmentAnalysis;

/**
 * How common each class should be when there are no samples: children outnumber their containers,
 * optional parts are present more often than not, and no class swamps the others.
 *
 * <p>Our own rule of thumb, worked out in one breadth-first pass over the containments.
 */
final class ClassShares {
  private static final double CHILDREN_PER_LIST = 3;
  private static final double OPTIONAL_PRESENCE = 0.5;

  /** The share of the commonest class is at most this many times that of the others together. */
  private static final double DOMINANCE = 0.8;

  /** Among the classes that one list can hold, those with lists of their own give a model depth. */
  private static final double CONTAINER_BONUS = 1.5;

  /**
   * Weights above this are damped, so that the leaves of a deep hierarchy leave room for its upper
   * levels.
   */
  private static final double UNDAMPED = 3;

  private static final double DAMPING_EXPONENT = 0.4;

  /** How far the logarithm of a weight varies between models. */
  private static final double VARIATION = 0.35;

  /** A short list is not filled to its limit, or no place would stay free. */
  private static final double LIST_FILLING = 0.7;

  /** All that a containment passes on to its children, which need not be passed on twice. */
  private record Contribution(TypeSet children, Bounds bounds, boolean repeats, double weight) {}

  private final double[] weights;

  ClassShares(ContainmentAnalysis analysis, TypeSet tops) {
    weights = new double[analysis.schema().types().size()];
    boolean[] repeats = new boolean[weights.length];
    Set<NodeType> seen = new HashSet<>(tops.types());
    Deque<NodeType> open = new ArrayDeque<>(tops.types());
    Set<Reference> followed = new HashSet<>();
    Set<Contribution> made = new HashSet<>();
    while (!open.isEmpty()) {
      NodeType parent = open.poll();
      for (Reference reference : analysis.containments(parent)) {
        Supplier<Contribution> current =
            () ->
                new Contribution(
                    analysis.children(reference),
                    reference.bounds(),
                    repeats[parent.id()],
                    weights[parent.id()]);
        if (followed.add(reference) && !made.contains(current.get())) {
          Contribution before = current.get();
          List<NodeType> children = analysis.children(reference).types();
          for (NodeType child : children) {
            double weight =
                repeats[parent.id()]
                    ? weights[parent.id()] * fanOut(reference) / Math.sqrt(children.size())
                    : 1;
            boolean hasLists =
                analysis.containments(child).stream().anyMatch(own -> own.bounds().isMany());
            weight *=
                children.size() > 1 && reference.bounds().isMany() && hasLists
                    ? CONTAINER_BONUS
                    : 1;

            weights[child.id()] =
                Math.max(
                    weights[child.id()],
                    weight > UNDAMPED
                        ? UNDAMPED * Math.pow(weight / UNDAMPED, DAMPING_EXPONENT)
                        : weight);
            repeats[child.id()] |= repeats[parent.id()] || reference.bounds().isMany();
            if (seen.add(child)) {
              open.add(child);
            }
          }
          // A parent that is among its children may have changed on the way.
          if (before.equals(current.get())) {
            made.add(before);
          }
        }
      }
    }
  }

  /** The shares by class id, varied for one model. They add up to 1. */
  double[] draw(SplittableRandom random) {
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, id -> weights[id] * Math.exp(random.nextDouble(-VARIATION, VARIATION)));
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
        bounds.isMany()
            ? Math.min(CHILDREN_PER_LIST, LIST_FILLING * bounds.upper())
            : OPTIONAL_PRESENCE);
  }
}
