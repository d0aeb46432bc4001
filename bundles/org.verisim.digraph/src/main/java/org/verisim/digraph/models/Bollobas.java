package org.verisim.digraph.models;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.verisim.base.Progress;
import org.verisim.digraph.Chance;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.Edges;

/**
 * The directed scale-free graph of Bollobás, Borgs, Chayes and Riordan, 2003, held to an exact size
 * and without loops or repeats. Each step adds an edge; N - 1 steps, spread at random, also add a
 * node, which is the edge's source with probability alpha. An old end is drawn in proportion to its
 * degree plus a delta, in constant time.
 */
public record Bollobas(int nodes, int edges) implements Model {
  public static final List<Parameter> PARAMETERS =
      List.of(Parameter.ALPHA, Parameter.DELTA_IN, Parameter.DELTA_OUT);

  private static final int TRIES = 32;

  public Bollobas {
    Digraph.requireSize(nodes, edges);
    if (edges < nodes - 1) {
      throw Digraph.refusal(
          "the model bollobas adds each node with an edge, so %,d nodes need %,d edges; ask for more edges, or use sdg",
          nodes, nodes - 1);
    }
  }

  @Override
  public Settings defaults(Settings given) {
    return Settings.NONE
        .with(Parameter.ALPHA, 0.5)
        .with(Parameter.DELTA_IN, 1)
        .with(Parameter.DELTA_OUT, 1)
        .with(given);
  }

  @Override
  public Digraph generate(Settings settings, SplittableRandom random, Progress progress) {
    double alpha = settings.get(Parameter.ALPHA);
    Edges made = new Edges(edges);
    Ends sources = new Ends(made, made::source, settings.get(Parameter.DELTA_OUT), random);
    Ends targets = new Ends(made, made::target, settings.get(Parameter.DELTA_IN), random);
    int present = 1;
    for (int step = 0; step < edges; step++) {
      Chance.pulse(step, progress);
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

  private record Ends(Edges made, IntUnaryOperator end, double delta, SplittableRandom random) {
    int draw(int present) {
      return random.nextDouble() * (made.size() + delta * present) < made.size()
          ? end.applyAsInt(random.nextInt(made.size()))
          : random.nextInt(present);
    }
  }
}
