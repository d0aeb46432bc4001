package org.verisim.digraph.models;

import java.util.List;
import java.util.SplittableRandom;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.SimpleEdgeSet;

/**
 * The sparse digraph generator: algorithm 1 of Papoudakis, Preux and Monperrus, "A generative model
 * for sparse, evolving digraphs", 2017. A source is uniform with probability e1, a target has
 * in-degree 0 with probability e2, and otherwise each is drawn in proportion to its degree. See
 * {@link PreferentialAttachment} for invariant and cost.
 */
public record SdgModel(int nodes, int edges) implements RandomGraphModel {
  public static final List<ModelParameter> PARAMETERS =
      List.of(ModelParameter.E1, ModelParameter.E2);

  public SdgModel {
    Digraph.requireSize(nodes, edges);
  }

  /**
   * The paper's values. Its e2 = N/E - 0.05 is meant for up to 10 edges a node and turns negative
   * at 20, so from 10 on it is continued as N/2E.
   */
  static ParameterValues usual(int nodes, int edges) {
    double ratio = nodes / (double) Math.max(1, edges);
    double e2 = Math.min(1, Math.max(ratio - 0.05, ratio / 2));
    return ParameterValues.NONE
        .with(ModelParameter.E1, 0.45)
        .with(ModelParameter.E2, Math.rint(e2 * 1e9) / 1e9);
  }

  @Override
  public ParameterValues defaults(ParameterValues given) {
    return usual(nodes, edges).with(given);
  }

  @Override
  public Digraph generate(ParameterValues settings, SplittableRandom random, Progress progress) {
    return new PreferentialAttachment(new SimpleEdgeSet(edges), 0, nodes, settings, random)
        .fill(0, 0, progress);
  }
}
