package org.verisim.solver.repair;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.verisim.base.IntList;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;

/**
 * Proposes the targets of links. It starts with mostly near ones, and for each reference shifts
 * toward the ways of sampling whose proposals the constraints accept.
 *
 * <p>This is probability matching over the ways' recent rates of success. No weight falls to zero,
 * and a proposal costs one walk.
 */
final class TargetProposals {
  /**
   * A way to sample a target, with its weight while all are equally successful, and its gain with
   * each failed attempt.
   */
  private enum Way {
    NEAR(86, 10),
    RELATED(3, 10),
    RECENT(2, 10),
    PROVEN(1, 3),
    /** A few far links keep the paths through a model short. */
    ANYWHERE(8, 10);

    final double weight;
    final int gain;

    Way(double weight, int gain) {
      this.gain = gain;
      this.weight = weight;
    }
  }

  private static final Way[] WAYS = Way.values();
  private static final double LEARNING_RATE = 0.02;

  /** Further failures make the ways no more alike. */
  private static final int LEVELLING_ATTEMPTS = 4;

  /** A huge step teaches no more than its first thousand proposals. */
  private static final int MOST_PENDING = 4 * 1024;

  /** No way is given up for good. */
  private static final double LEAST_SUCCESS = 0.05;

  private final int walks;
  private final Graph graph;
  private final SplittableRandom random;
  private final NeighbourhoodSampler neighbourhood;
  private final double[] success;

  /** The proposals since the last review, as source, reference, target and way. */
  private final IntList pending = new IntList();

  TargetProposals(SearchContext context, NeighbourhoodSampler neighbourhood) {
    this.neighbourhood = neighbourhood;
    graph = context.graph();
    random = context.random();
    walks = context.budget().witness().walkTries();
    success = new double[graph.schema().directions().size() * WAYS.length];
    Arrays.fill(success, 1);
  }

  int propose(int source, Reference reference, TypeSet allowed, int attempt) {
    Way way = choose(reference, attempt);
    int target =
        switch (way) {
          case NEAR -> near(source, allowed);
          case RELATED -> neighbourhood.related(source, allowed);
          case RECENT -> neighbourhood.recent(allowed);
          case PROVEN -> neighbourhood.proven(reference);
          case ANYWHERE -> Graph.NONE;
        };
    if (target == Graph.NONE) {
      target = neighbourhood.anywhere(allowed);
    }
    if (target != Graph.NONE && pending.size() < MOST_PENDING) {
      pending.add(source);
      pending.add(reference.id());
      pending.add(target);
      pending.add(way.ordinal());
    }
    return target;
  }

  /** Learns from which of the proposals have become links. */
  void review() {
    for (int i = 0; i < pending.size(); i += 4) {
      int source = pending.get(i);
      int target = pending.get(i + 2);
      Reference reference = graph.schema().directions().get(pending.get(i + 1));
      boolean taken =
          Math.max(source, target) < graph.size() && graph.hasLink(source, reference, target);
      int slot = reference.id() * WAYS.length + pending.get(i + 3);
      success[slot] += LEARNING_RATE * ((taken ? 1 : LEAST_SUCCESS) - success[slot]);
    }
    pending.clear();
  }

  private Way choose(Reference reference, int attempt) {
    double total = 0;
    for (Way way : WAYS) {
      total += weight(reference, way, attempt);
    }
    double rest = random.nextDouble() * total;
    for (Way way : WAYS) {
      rest -= weight(reference, way, attempt);
      if (rest < 0) {
        return way;
      }
    }
    return Way.ANYWHERE;
  }

  /** After a failure the ways are more alike, since the constraints may want a special node. */
  private double weight(Reference reference, Way way, int attempt) {
    double rate = success[reference.id() * WAYS.length + way.ordinal()];
    return (way.weight + way.gain * Math.min(attempt, LEVELLING_ATTEMPTS)) * rate * rate;
  }

  /** A link to the node itself or to its container rarely means anything. */
  private int near(int source, TypeSet allowed) {
    int target = Graph.NONE;
    for (int walk = 0;
        walk < walks
            && (target == Graph.NONE || target == source || target == graph.container(source));
        walk++) {
      target = neighbourhood.near(source, allowed);
    }
    return target;
  }
}
