package org.verisim.digraph.models;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.RandomChoices;
import org.verisim.digraph.SimpleEdgeSet;

/**
 * The directed scale-free graph of Bollobás, Borgs, Chayes and Riordan, 2003, held to an exact size
 * and without loops or repeats. Each step adds an edge; N - 1 steps, spread at random, also add a
 * node, which is the edge's source with probability alpha. An old end is drawn in proportion to its
 * degree plus a delta, in constant time.
 */
public record BollobasModel(int nodes, int edges) implements RandomGraphModel {
  public static final List<ModelParameter> PARAMETERS =
      List.of(ModelParameter.ALPHA, ModelParameter.DELTA_IN, ModelParameter.DELTA_OUT);

  private static final int TRIES = 32;

  public BollobasModel {
    Digraph.requireSize(nodes, edges);
    if (edges < nodes - 1) {
      throw Digraph.refusal(
          "the model bollobas adds each node with an edge, so %,d nodes need %,d edges; ask for more edges, or use sdg",
          nodes, nodes - 1);
    }
  }

  @Override
  public ParameterValues defaults(ParameterValues given) {
    return ParameterValues.NONE
        .with(ModelParameter.ALPHA, 0.5)
        .with(ModelParameter.DELTA_IN, 1)
        .with(ModelParameter.DELTA_OUT, 1)
        .with(given);
  }

  @Override
  public Digraph generate(ParameterValues settings, SplittableRandom random, Progress progress) {
    double alpha = settings.get(ModelParameter.ALPHA);
    SimpleEdgeSet made = new SimpleEdgeSet(edges);
    Ends sources = new Ends(made, made::source, settings.get(ModelParameter.DELTA_OUT), random);
    Ends targets = new Ends(made, made::target, settings.get(ModelParameter.DELTA_IN), random);
    int present = 1;
    for (int step = 0; step < edges; step++) {
      RandomChoices.pulse(step, progress);
      boolean isDone = false;
      if (random.nextInt(made.room()) >= nodes - present) {
        for (int tries = 0; tries < TRIES && !isDone; tries++) {
          isDone = made.add(sources.draw(present), targets.draw(present));
        }
        while (!isDone && present == nodes) {
          isDone = made.add(random.nextInt(nodes), random.nextInt(nodes));
        }
      }
      if (!isDone) {
        if (random.nextDouble() < alpha) {
          made.add(present, targets.draw(present));
        } else {
          made.add(sources.draw(present), present);
        }
        present++;
      }
    }
    return made.toGraph(nodes);
  }

  private record Ends(
      SimpleEdgeSet made, IntUnaryOperator end, double delta, SplittableRandom random) {
    int draw(int present) {
      return random.nextDouble() * (made.size() + delta * present) < made.size()
          ? end.applyAsInt(random.nextInt(made.size()))
          : random.nextInt(present);
    }
  }
}
