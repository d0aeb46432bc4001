package org.verisim.digraph.match;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.Graphs;
import org.verisim.digraph.models.GdgncModel;
import org.verisim.digraph.models.SdgModel;

class MatchingModelTest {
  /** Copying makes many triangles. */
  private static final Digraph REAL = Graphs.make(new GdgncModel(150, 500), 3);

  @Test
  void traitsOfATriangleWithATailAreAsWorkedOut() {
    TraitTracker texture = new TraitTracker(Graphs.of(0, 1, 1, 0, 1, 2, 2, 0, 2, 3), Progress.NONE);
    assertEquals((1 + 1 + 1 / 3.0) / 4, texture.get(StructuralTrait.CLUSTERING), 1e-12);
    assertEquals(
        (0.5 + 0.5 + 1 / 3.0) / 4, texture.get(StructuralTrait.DIRECTED_CLUSTERING), 1e-12);
    assertEquals(3 / 5.0, texture.get(StructuralTrait.TRANSITIVITY), 1e-12);
    assertEquals(2 / 5.0, texture.get(StructuralTrait.RECIPROCITY), 1e-12);
    assertEquals(0.4 / Math.sqrt(0.8 * 1.2), texture.get(StructuralTrait.OUT_IN), 1e-12);
  }

  @Test
  void exchangesAndTheirUndoingKeepEveryTraitExact() {
    TraitTracker texture = new TraitTracker(Graphs.make(new SdgModel(20, 120), 0), Progress.NONE);
    SplittableRandom random = new SplittableRandom(0);
    for (int step = 0; step < 5000; step++) {
      int first = random.nextInt(120);
      int second = random.nextInt(120);
      if (texture.exchange(first, second) && random.nextBoolean()) {
        texture.undo(first, second);
      }
    }
    TraitTracker fresh = new TraitTracker(texture.wiring.toGraph(), Progress.NONE);
    for (StructuralTrait trait : StructuralTrait.values()) {
      assertEquals(fresh.get(trait), texture.get(trait), 1e-9, trait.name());
    }
  }

  @Test
  void graphsHaveTheRealDegreesAndClusteringButMostlyOtherEdges() {
    MatchingModel match = new MatchingModel(REAL, REAL.nodes(), REAL.edges(), Progress.NONE);
    Digraph one = Graphs.make(match, 1);
    assertArrayEquals(REAL.inDegrees(), one.inDegrees());
    assertArrayEquals(REAL.outDegrees(), one.outDegrees());
    assertEquals(1, clustering(one) / clustering(REAL), 0.05);
    assertTrue(Graphs.shared(one, REAL) < REAL.edges() / 2);
    assertTrue(Graphs.shared(one, Graphs.make(match, 2)) < REAL.edges() / 2);
  }

  @Test
  void otherSizesAreExactAndKeepTheClustering() {
    for (int nodes : new int[] {110, 220, 700}) {
      int edges = REAL.edges() * nodes / REAL.nodes();
      Digraph graph = Graphs.make(new MatchingModel(REAL, nodes, edges, Progress.NONE), 0);
      assertEquals(edges, graph.edges());
      assertEquals(nodes, graph.linkedNodes());
      assertEquals(1, clustering(graph) / clustering(REAL), 0.1);
      assertTrue(
          new ConnectivityInspector<>(Graphs.simple(graph)).connectedSetOf(0).size()
              > 0.95 * nodes);
    }
  }

  @Test
  void sizesThatTheDegreesCannotHaveStillEnd() {
    for (int[] size : new int[][] {{2, 1}, {5, 20}, {400, 3}}) {
      Digraph graph = Graphs.make(new MatchingModel(REAL, size[0], size[1], Progress.NONE), 0);
      assertEquals(size[1], Graphs.simple(graph).edgeSet().size());
    }
  }

  private static double clustering(Digraph graph) {
    SimpleGraph<Integer, DefaultEdge> undirected = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.nodes()).forEach(undirected::addVertex);
    IntStream.range(0, graph.edges())
        .forEach(e -> undirected.addEdge(graph.source(e), graph.target(e)));
    return new ClusteringCoefficient<>(undirected).getAverageClusteringCoefficient();
  }
}
