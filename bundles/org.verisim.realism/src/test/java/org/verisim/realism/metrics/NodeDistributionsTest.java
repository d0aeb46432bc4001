package org.verisim.realism.metrics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.realism.Towns;

class NodeDistributionsTest {
  private final Towns towns = new Towns();
  private final MultiplexDimensions dimensions = new MultiplexDimensions(towns.schema);

  @Test
  void aSmallTownHasItsHandComputedMetrics() {
    Graph graph = towns.town(towns.person, towns.child);
    graph.link(1, towns.likes, 2);
    graph.link(1, towns.knows, 1);

    NodeDistributions measured = NodeDistributions.of(graph, dimensions, Progress.NONE);

    assertEquals(List.of("knows", "likedBy", "likes", "people"), dimensions.names());
    assertEquals(Histogram.of(2, 2, 1), measured.outDegree());
    assertEquals(Histogram.of(1, 4, 3), measured.nodeActivity());
    assertEquals(
        Histogram.of(0, 2, 0), measured.dimensionalDegrees().get(0), "a loop counts twice");
    // 4/3 * (1 - 7/25) and 4/3 * (1 - 3/9).
    assertEquals(Histogram.of(0, 96_000, 88_889), measured.participation());
  }

  @Test
  void aLinkOutOfTheModelCountsAtItsSource() {
    Graph graph = towns.town(towns.person);
    graph.linkExternal(1, towns.knows, new ExternalTarget(towns.person, "elsewhere#/"));

    NodeDistributions measured = NodeDistributions.of(graph, dimensions, Progress.NONE);

    assertEquals(Histogram.of(1, 1), measured.outDegree());
    assertEquals(Histogram.of(0, 1), measured.dimensionalDegrees().get(0));
  }

  @Test
  void theTrackerFollowsRandomEditsAndUndoing() {
    SplittableRandom random = new SplittableRandom(2);
    Graph graph = towns.town(towns.person);
    MetricTracker tracker = MetricTracker.attach(graph, dimensions, Progress.NONE);
    for (int step = 0; step < 300; step++) {
      long mark = graph.mark();
      for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
        edit(graph, random);
      }
      if (random.nextBoolean()) {
        assertEquals(recounted(graph), tracker.distributions());
      }
      if (random.nextBoolean()) {
        graph.undoTo(mark);
      }
    }
    assertEquals(recounted(graph), tracker.distributions());
  }

  @Test
  void theTrackerFollowsDeletionsAndTheirUndoing() {
    Graph graph = towns.town(towns.person, towns.person, towns.person);
    graph.link(1, towns.knows, 2);
    graph.link(2, towns.likes, 3);
    MetricTracker tracker = MetricTracker.attach(graph, dimensions, Progress.NONE);
    long mark = graph.mark();
    for (int node : List.of(2, 3)) {
      graph.deleteNode(node);
      graph.link(1, towns.knows, graph.addNode(towns.person));
      assertEquals(recounted(graph.withoutGaps()), tracker.distributions());
    }
    graph.undoTo(mark);
    assertEquals(recounted(graph), tracker.distributions());
  }

  @Test
  void trianglesIgnoreDirectionLoopsAndParallelLinks() {
    Graph graph = towns.town(towns.person, towns.person, towns.person);
    graph.link(1, towns.knows, 2);
    graph.link(2, towns.likes, 1);
    graph.link(3, towns.knows, 3);

    TriangleCensus triangles = TriangleCensus.of(graph, Progress.NONE);

    assertEquals(1, triangles.count());
    assertEquals(Histogram.of(1, 1, 1, 0), triangles.perNode());
    assertEquals(Histogram.of(33_333, 100_000, 100_000, 0), triangles.clustering());
  }

  private void edit(Graph graph, SplittableRandom random) {
    int source = random.nextInt(1, graph.size());
    Reference reference = random.nextBoolean() ? towns.knows : towns.likedBy;
    int target = random.nextInt(1, graph.size());
    if (random.nextInt(8) == 0) {
      graph.link(0, towns.people, graph.addNode(random.nextBoolean() ? towns.child : towns.person));
    } else if (graph.hasLink(source, reference, target)) {
      graph.unlink(source, reference, target);
    } else {
      graph.link(source, reference, target);
    }
  }

  private NodeDistributions recounted(Graph graph) {
    return new NodeDistributions(
        over(graph, node -> dimensions.outDegree(graph, node)),
        over(graph, node -> dimensions.nodeActivity(graph, node)),
        over(graph, node -> dimensions.participation(graph, node)),
        over(graph, node -> graph.typeOf(node).id()),
        IntStream.range(0, dimensions.count())
            .mapToObj(d -> over(graph, node -> dimensions.dimensionalDegree(graph, node, d)))
            .toList());
  }

  private static Histogram over(Graph graph, IntUnaryOperator metric) {
    return Histogram.of(IntStream.range(0, graph.size()).map(metric).asLongStream().toArray());
  }
}
