package org.verisim.digraph.models;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.RandomChoices;
import org.verisim.digraph.SimpleEdgeSet;

/**
 * One step of the sparse evolving digraph generator: algorithm 2 of the paper of {@link SdgModel}.
 * An edge ends at a new node with probability alpha, starts at one with probability beta, and
 * otherwise joins any two. Nodes and edges are removed first, uniformly. A step costs the size of
 * the graph, and constant time for each new edge.
 */
public record SedgeModel(Digraph current, EvolutionStep change) implements RandomGraphModel {
  public static final List<ModelParameter> PARAMETERS =
      List.of(ModelParameter.E1, ModelParameter.E2, ModelParameter.ALPHA, ModelParameter.BETA);

  /** Lets 0.7 + 0.3 pass for 1. */
  private static final double ROUNDING = 1e-9;

  /**
   * The next version, in which the new nodes come last.
   *
   * @param kept for each of the other nodes, its number in the version before
   */
  public record Step(Digraph graph, IntList kept) {}

  public SedgeModel {
    if (change.removedNodes() > current.nodes()) {
      throw Digraph.refusal(
          "cannot remove %,d nodes from a graph of %,d; remove fewer",
          change.removedNodes(), current.nodes());
    } else if (change.removedEdges() > current.edges()) {
      throw Digraph.refusal(
          "cannot remove %,d edges from a graph of %,d; remove fewer",
          change.removedEdges(), current.edges());
    }
  }

  /** Where only one of alpha and beta is given, the other yields to it. */
  @Override
  public ParameterValues defaults(ParameterValues given) {
    double alpha = given.has(ModelParameter.BETA) ? rest(given.get(ModelParameter.BETA), 0.5) : 0.5;
    double beta =
        given.has(ModelParameter.ALPHA) ? rest(given.get(ModelParameter.ALPHA), 0.4) : 0.4;
    ParameterValues usual =
        change.addedNodes() > 0
            ? SdgModel.usual(change.addedNodes(), change.addedEdges())
            : SdgModel.usual(current.nodes(), current.edges());
    ParameterValues all =
        usual.with(ModelParameter.ALPHA, alpha).with(ModelParameter.BETA, beta).with(given);
    if (!allows(all)) {
      throw Digraph.refusal(
          "alpha %s and beta %s add up to more than 1; lower one of them",
          all.get(ModelParameter.ALPHA), all.get(ModelParameter.BETA));
    }
    return all;
  }

  private static double rest(double taken, double most) {
    return Math.min(most, Math.rint((1 - taken) * 1e9) / 1e9);
  }

  @Override
  public boolean allows(ParameterValues settings) {
    return settings.get(ModelParameter.ALPHA) + settings.get(ModelParameter.BETA) <= 1 + ROUNDING;
  }

  @Override
  public int edges() {
    return (int) Math.min(Digraph.MOST, (long) current.edges() + change.addedEdges());
  }

  @Override
  public Digraph generate(ParameterValues settings, SplittableRandom random, Progress progress) {
    return step(settings, random, progress).graph();
  }

  public Step step(ParameterValues settings, SplittableRandom random, Progress progress) {
    int[] everyNode = IntStream.range(0, current.nodes()).toArray();
    IntList kept = allBut(change.removedNodes(), everyNode, random, progress);
    int[] renumbered = new int[current.nodes()];
    Arrays.fill(renumbered, -1);
    for (int node = 0; node < kept.size(); node++) {
      renumbered[kept.get(node)] = node;
    }
    int[] spared =
        IntStream.range(0, current.edges())
            .peek(progress::poll)
            .filter(e -> renumbered[current.source(e)] >= 0 && renumbered[current.target(e)] >= 0)
            .toArray();
    IntList old = allBut(change.removedEdges(), spared, random, progress);
    Digraph.requireSize(
        (long) kept.size() + change.addedNodes(), (long) old.size() + change.addedEdges());
    SimpleEdgeSet edges = new SimpleEdgeSet(old.size() + change.addedEdges());
    for (int i = 0; i < old.size(); i++) {
      RandomChoices.pulse(i, progress);
      edges.add(renumbered[current.source(old.get(i))], renumbered[current.target(old.get(i))]);
    }
    Digraph next =
        new PreferentialAttachment(
                edges, kept.size(), kept.size() + change.addedNodes(), settings, random)
            .fill(settings.get(ModelParameter.ALPHA), settings.get(ModelParameter.BETA), progress);
    return new Step(next, kept);
  }

  /** Leaves out so many items, or all if there are fewer, and keeps the order. */
  private static IntList allBut(
      int count, int[] items, SplittableRandom random, Progress progress) {
    IntList kept = new IntList();
    int toDrop = count;
    for (int i = 0; i < items.length; i++) {
      progress.poll(i);
      if (toDrop > 0 && random.nextInt(items.length - i) < toDrop) {
        toDrop--;
      } else {
        kept.add(items[i]);
      }
    }
    return kept;
  }
}
