package org.verisim.digraph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.verisim.base.Progress;
import org.verisim.digraph.models.ParameterValues;
import org.verisim.digraph.models.RandomGraphModel;

/** Small graphs for tests, and JGraphT's copy of one as an independent judge. */
public final class Graphs {
  private Graphs() {}

  /** From sources and targets in turn. */
  public static Digraph of(int... ends) {
    int nodes = Arrays.stream(ends).max().orElseThrow() + 1;
    return Digraph.simplified(
        nodes, ends.length / 2, e -> ends[2 * e], e -> ends[2 * e + 1], Progress.NONE);
  }

  public static Digraph make(RandomGraphModel model, long seed) {
    return make(model, ParameterValues.NONE, seed);
  }

  public static Digraph make(RandomGraphModel model, ParameterValues given, long seed) {
    return model.generate(model.defaults(given), new SplittableRandom(seed), Progress.NONE);
  }

  /** Fails on a loop or a repeated edge. */
  public static Graph<Integer, DefaultEdge> simple(Digraph graph) {
    Graph<Integer, DefaultEdge> copy = new SimpleDirectedGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.nodes()).forEach(copy::addVertex);
    for (int edge = 0; edge < graph.edges(); edge++) {
      copy.addEdge(graph.source(edge), graph.target(edge));
    }
    assertEquals(graph.edges(), copy.edgeSet().size());
    return copy;
  }

  /** The number of edges of one graph that the other has too. */
  public static long shared(Digraph one, Digraph other) {
    Graph<Integer, DefaultEdge> copy = simple(other);
    return IntStream.range(0, one.edges())
        .filter(e -> copy.containsEdge(one.source(e), one.target(e)))
        .count();
  }
}
