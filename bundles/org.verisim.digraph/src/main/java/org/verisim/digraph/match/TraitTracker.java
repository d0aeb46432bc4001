package org.verisim.digraph.match;

import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.digraph.CompressedRows;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.LinkDirections;

/** The traits of a graph, kept exact while its edges exchange their targets. */
public final class TraitTracker {
  final RewirableGraph wiring;
  private final TriangleCounter triangles;

  /** In the order of their traits. */
  private final DegreeCorrelation[] correlations;

  public TraitTracker(Digraph graph, Progress progress) {
    progress.checkCancelled();
    wiring = new RewirableGraph(graph);
    triangles = new TriangleCounter(wiring, progress);
    CompressedRows[] atSource = {wiring.out, wiring.out, wiring.in, wiring.in};
    CompressedRows[] atTarget = {wiring.in, wiring.out, wiring.in, wiring.out};
    correlations = new DegreeCorrelation[atSource.length];
    for (int i = 0; i < correlations.length; i++) {
      progress.checkCancelled();
      correlations[i] = new DegreeCorrelation(wiring, atSource[i], atTarget[i]);
    }
  }

  /** NaN for a correlation that does not exist. */
  public double get(StructuralTrait trait) {
    return switch (trait) {
      case CLUSTERING -> triangles.clustering();
      case DIRECTED_CLUSTERING -> triangles.directedClustering();
      case TRANSITIVITY -> triangles.transitivity();
      case RECIPROCITY -> triangles.reciprocity();
      case OUT_IN -> correlations[0].value();
      case OUT_OUT -> correlations[1].value();
      case IN_IN -> correlations[2].value();
      case IN_OUT -> correlations[3].value();
    };
  }

  /** Exchanges the targets of two edges, unless that makes a loop or a repeat. */
  boolean exchange(int first, int second) {
    if (!admits(wiring.source(first), wiring.target(second))
        || !admits(wiring.source(second), wiring.target(first))) {
      return false;
    }
    triangles.mark();
    toggle(first, -1);
    toggle(second, -1);
    cross(first, second);
    toggle(first, 1);
    toggle(second, 1);
    return true;
  }

  /** Takes back the last exchange, without counting triangles again. */
  void undo(int first, int second) {
    triangles.links.remove(wiring.source(first), wiring.target(first));
    triangles.links.remove(wiring.source(second), wiring.target(second));
    cross(first, second);
    triangles.links.add(wiring.source(first), wiring.target(first));
    triangles.links.add(wiring.source(second), wiring.target(second));
    triangles.rewind();
  }

  /** Whether an edge is in no triangle and has no reverse, so that moving it spoils neither. */
  boolean isLoose(int edge) {
    int source = wiring.source(edge);
    int target = wiring.target(edge);
    return triangles.links.between(source, target) == LinkDirections.FORTH
        && IntStream.range(0, wiring.degree(source))
            .allMatch(
                index -> triangles.links.between(wiring.neighbour(source, index), target) == 0);
  }

  private boolean admits(int source, int target) {
    return source != target && !triangles.links.has(source, target);
  }

  private void toggle(int edge, int sign) {
    triangles.toggle(wiring.source(edge), wiring.target(edge), sign);
  }

  private void cross(int first, int second) {
    for (DegreeCorrelation correlation : correlations) {
      correlation.exchange(first, second);
    }
    wiring.exchange(first, second);
  }
}
