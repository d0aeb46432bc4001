package org.verisim.digraph.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.Graphs;
import org.verisim.digraph.models.SdgModel;

class MeasuredDigraphTest {
  @Test
  void distancesOfDegreesAreAsWorkedOut() {
    DegreeHistogram one = new DegreeHistogram(new int[] {0, 1, 1, 5});
    DegreeHistogram other = new DegreeHistogram(new int[] {2, 2, 3});
    assertEquals(0.75, one.ks(other), 1e-12);
    assertEquals((4 + 1 + 1 + 0) / 4.0, one.msd(other), 1e-12);
    assertEquals(one.msd(other), other.msd(one));
  }

  @Test
  void twoCyclesWithABridgeAreAsWorkedOut() {
    MeasuredDigraph measured = measure(Graphs.of(0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 3));
    assertEquals(1, measured.get(DigraphMeasure.WEAK_COMPONENTS));
    assertEquals(2, measured.get(DigraphMeasure.STRONG_COMPONENTS));
    assertEquals(3, measured.get(DigraphMeasure.DIAMETER));
    assertEquals(27 / 15.0, measured.get(DigraphMeasure.PATH_LENGTH), 1e-12);
    assertEquals(6 / 7.0 - 0.5, measured.get(DigraphMeasure.MODULARITY), 1e-12);
    assertEquals(1 + Math.sqrt(2), measured.get(DigraphMeasure.EIGENVALUE), 1e-9);
  }

  @Test
  void smallGraphShowsRepeatedEigenvalues() {
    List<Double> values = measure(Graphs.of(0, 1, 0, 2, 0, 3, 0, 4)).eigenvalues();
    assertArrayEquals(
        new double[] {2, 0, 0, 0, -2}, values.stream().mapToDouble(v -> v).toArray(), 1e-9);
  }

  @Test
  void largerGraphAgreesWithADenseDecompositionAndAnotherSearchForComponents() {
    Digraph graph = Graphs.make(new SdgModel(250, 900), 0);
    double[][] matrix = new double[250][250];
    for (int edge = 0; edge < graph.edges(); edge++) {
      matrix[graph.source(edge)][graph.target(edge)] = 1;
      matrix[graph.target(edge)][graph.source(edge)] = 1;
    }
    double[] exact = new EigenDecomposition(new Array2DRowRealMatrix(matrix)).getRealEigenvalues();
    MeasuredDigraph measured = measure(graph);
    for (int rank = 0; rank < 20; rank++) {
      assertEquals(exact[rank], measured.eigenvalues().get(rank), 0.01);
      assertEquals(exact[249 - rank], measured.leastEigenvalues().get(rank), 0.01);
    }
    assertEquals(
        new GabowStrongConnectivityInspector<>(Graphs.simple(graph)).stronglyConnectedSets().size(),
        measured.get(DigraphMeasure.STRONG_COMPONENTS));
  }

  @Test
  void longPathIsSampledYetItsDiameterIsFound() {
    MeasuredDigraph measured =
        measure(Digraph.simplified(20_000, 19_999, edge -> edge, edge -> edge + 1, Progress.NONE));
    assertTrue(measured.isSampled());
    assertEquals(19_999, measured.get(DigraphMeasure.DIAMETER));
    assertEquals(20_001 / 3.0, measured.get(DigraphMeasure.PATH_LENGTH), 200);
  }

  private static MeasuredDigraph measure(Digraph graph) {
    return MeasuredDigraph.of("test", graph, Optional.empty(), 0, Progress.NONE);
  }
}
