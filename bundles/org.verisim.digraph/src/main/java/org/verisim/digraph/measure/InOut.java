package org.verisim.digraph.measure;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.verisim.digraph.Digraph;

/** The in- and out-degrees of all or some nodes of a graph. */
public record InOut(DegreeHistogram in, DegreeHistogram out) {
  public static InOut of(Digraph graph) {
    return new InOut(
        new DegreeHistogram(graph.inDegrees()), new DegreeHistogram(graph.outDegrees()));
  }

  public static InOut of(Digraph graph, IntPredicate isCounted) {
    return new InOut(some(graph.inDegrees(), isCounted), some(graph.outDegrees(), isCounted));
  }

  private static DegreeHistogram some(int[] degrees, IntPredicate isCounted) {
    return new DegreeHistogram(
        IntStream.range(0, degrees.length).filter(isCounted).map(node -> degrees[node]).toArray());
  }
}
