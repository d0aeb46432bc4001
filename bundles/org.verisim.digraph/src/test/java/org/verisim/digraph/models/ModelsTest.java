package org.verisim.digraph.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.Graphs;
import org.verisim.digraph.fit.ParameterFitter;

class ModelsTest {
  private static final Digraph START = Graphs.make(new SdgModel(50, 200), 0);

  @Test
  void everyDensityAndExtremeParameterGivesASimpleGraphOfTheExactSize() {
    for (int nodes : new int[] {2, 3, 12}) {
      for (int edges = nodes - 1; edges <= nodes * (nodes - 1); edges++) {
        for (int corner = 0; corner < 4; corner++) {
          ParameterValues sdg =
              ParameterValues.NONE
                  .with(ModelParameter.E1, corner & 1)
                  .with(ModelParameter.E2, corner >> 1);
          ParameterValues bollobas =
              ParameterValues.NONE
                  .with(ModelParameter.ALPHA, corner & 1)
                  .with(ModelParameter.DELTA_IN, corner >> 1);
          for (Digraph graph :
              List.of(
                  Graphs.make(new SdgModel(nodes, edges), sdg, edges),
                  Graphs.make(new BollobasModel(nodes, edges), bollobas, edges))) {
            assertEquals(edges, Graphs.simple(graph).edgeSet().size());
            assertEquals(nodes, graph.linkedNodes());
          }
        }
      }
    }
  }

  @Test
  void halfAsManyEdgesAsNodesStillReachEveryNode() {
    assertEquals(101, Graphs.make(new SdgModel(101, 51), 0).linkedNodes());
  }

  @Test
  void defaultsAreThePapersAndStayPositiveInDenserGraphs() {
    assertEquals(
        Map.of("e1", 0.45, "e2", 0.15),
        new SdgModel(200, 1000).defaults(ParameterValues.NONE).byWord());
    assertEquals(
        0.01, new SdgModel(200, 10_000).defaults(ParameterValues.NONE).get(ModelParameter.E2));
  }

  @Test
  void inDegreesFollowThePapersRecurrence() {
    // By its equation 4, a share 1 / (2 - e2) of the targets have in-degree 1.
    Digraph graph =
        Graphs.make(
            new SdgModel(60_000, 100_000), ParameterValues.NONE.with(ModelParameter.E2, 0.5), 0);
    long targets = Arrays.stream(graph.inDegrees()).filter(degree -> degree > 0).count();
    long ones = Arrays.stream(graph.inDegrees()).filter(degree -> degree == 1).count();
    assertEquals(50_000, targets, 600);
    assertEquals(1 / 1.5, ones / (double) targets, 0.01);
  }

  @Test
  void gdgncCopiesTheLinksOfANode() {
    ParameterValues copying =
        ParameterValues.NONE.with(ModelParameter.P, 1).with(ModelParameter.Q, 0);
    // Node 0 is the first that anyone links to, so each copy hands it on.
    assertEquals(
        99, Graphs.simple(Graphs.make(new GdgncModel(100, 300), copying, 0)).inDegreeOf(0));
    assertTrue(
        Graphs.simple(Graphs.make(new GdgncModel(100, 300), copying.with(ModelParameter.Q, 1), 0))
                .edgeSet()
                .size()
            > 400);
  }

  @Test
  void evolutionKeepsTheOldEdgesAndAlphaAndBetaChooseTheEndsOfTheNew() {
    SedgeModel sedge = new SedgeModel(START, new EvolutionStep(20, 80, 0, 0));
    Digraph inwards = Graphs.make(sedge, ParameterValues.NONE.with(ModelParameter.ALPHA, 1), 0);
    Digraph outwards = Graphs.make(sedge, ParameterValues.NONE.with(ModelParameter.BETA, 1), 0);
    assertEquals(200, Graphs.shared(START, inwards));
    assertEquals(80, Arrays.stream(inwards.inDegrees()).skip(50).sum());
    assertEquals(80, Arrays.stream(outwards.outDegrees()).skip(50).sum());
    assertEquals(70, outwards.linkedNodes());
  }

  @Test
  void evolutionCanFillTheGraphEvenIfTheNewNodesHaveNoRoom() {
    Digraph full =
        Graphs.make(
            new SedgeModel(START, new EvolutionStep(1, 51 * 50 - 200, 0, 0)),
            ParameterValues.NONE.with(ModelParameter.ALPHA, 1),
            0);
    assertEquals(51 * 50, Graphs.simple(full).edgeSet().size());
  }

  @Test
  void removalsAreFoundAgainBetweenTheVersions() {
    EvolutionStep change = new EvolutionStep(5, 0, 7, 11);
    SedgeModel sedge = new SedgeModel(START, change);
    SedgeModel.Step step =
        sedge.step(sedge.defaults(ParameterValues.NONE), new SplittableRandom(0), Progress.NONE);
    int[] earlier =
        IntStream.range(0, 48).map(node -> node < 43 ? step.kept().get(node) : -1).toArray();
    assertEquals(change, EvolutionStep.between(START, step.graph(), earlier, Progress.NONE));
  }

  @Test
  void fittingFindsTheParametersThatMadeAGraph() {
    SdgModel model = new SdgModel(4000, 16_000);
    Digraph real =
        Graphs.make(
            model,
            ParameterValues.NONE.with(ModelParameter.E1, 0.8).with(ModelParameter.E2, 0.22),
            5);
    ParameterFitter fitting = ParameterFitter.toGraph(model, real, 0, Progress.NONE);
    assertEquals(
        0.8,
        fitting.best(ParameterValues.NONE.with(ModelParameter.E2, 0.22)).get(ModelParameter.E1),
        0.08);
    assertEquals(
        0.22,
        fitting.best(ParameterValues.NONE.with(ModelParameter.E1, 0.8)).get(ModelParameter.E2),
        0.05);
  }
}
