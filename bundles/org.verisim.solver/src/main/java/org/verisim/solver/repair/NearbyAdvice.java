package org.verisim.solver.repair;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.solver.problem.ValueSource;

/** Advice that needs no samples: near targets, classes by their shares, and plausible values. */
public final class NearbyAdvice implements RepairAdvice {
  private static final double OPTIONAL_VALUE_PRESENCE = 0.85;
  private static final int MOST_VALUES = 3;

  /** A class without a share can still be chosen. */
  private static final double LEAST_SHARE = 1e-3;

  private final SearchContext context;
  private final SplittableRandom random;
  private final ValueSource values;
  private final TargetProposals targets;
  private final ToDoubleFunction<NodeType> shares;

  /** Takes the share of the model that each class should have. */
  public NearbyAdvice(
      SearchContext context,
      NeighbourhoodSampler neighbourhood,
      ToDoubleFunction<NodeType> shares) {
    this.context = context;
    this.shares = shares;
    random = context.random();
    values = context.values();
    targets = new TargetProposals(context, neighbourhood);
  }

  /** Learns from which of the targets proposed since the last review have become links. */
  public void review() {
    targets.review();
  }

  @Override
  public int proposeTarget(int source, Reference reference, TypeSet allowed, int attempt) {
    return targets.propose(source, reference, allowed, attempt);
  }

  @Override
  public NodeType proposeType(@Nullable Reference via, TypeSet allowed) {
    List<NodeType> types = allowed.types();
    NodeType chosen = types.get(0);
    double total = 0;
    for (int i = 0; i < types.size() && types.size() > 1; i++) {
      // A class that brings many required objects with it is a poor filler.
      long brought = context.compiled().leastTree(types.get(i));
      double weight =
          (shares.applyAsDouble(types.get(i)) + LEAST_SHARE) / ((double) brought * brought);
      total += weight;
      if (random.nextDouble() * total < weight) {
        chosen = types.get(i);
      }
    }
    return chosen;
  }

  @Override
  public @Nullable Object proposeValue(int node, Attribute attribute) {
    Bounds bounds = attribute.bounds();
    if (bounds.lower() == 0
        && !attribute.isDistinct()
        && random.nextDouble() >= OPTIONAL_VALUE_PRESENCE) {
      return null;
    }
    NodeType type = context.graph().typeOf(node);
    if (!bounds.isMany()) {
      return values.plausible(type, attribute, random);
    }
    Set<Object> several = new LinkedHashSet<>();
    for (int i = Math.min(bounds.upper(), 1 + random.nextInt(MOST_VALUES)); i > 0; i--) {
      Optional.ofNullable(values.plausible(type, attribute, random)).ifPresent(several::add);
    }
    return List.copyOf(several);
  }
}
