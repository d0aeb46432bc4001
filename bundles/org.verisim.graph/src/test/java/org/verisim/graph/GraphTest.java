package org.verisim.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.graph.shape.NeighbourhoodShapes;

class GraphTest {
  private final SchemaBuilder builder = new SchemaBuilder();
  private final NodeType box = builder.type("p", "Box");
  private final Reference parts = builder.reference(box, "parts", box, Bounds.ANY).asContainment();
  private final Reference likes = builder.reference(box, "likes", box, Bounds.ANY);
  private final Attribute tags = builder.attribute(box, "tags", DataType.STRING, Bounds.ANY);
  private final Graph graph = new Graph(builder.build());

  /** A root with the parts 1 to 4, of which 4, 2 and 1 like 3. */
  @BeforeEach
  void fill() {
    graph.addNode(box);
    for (int i = 0; i < 4; i++) {
      graph.link(0, parts, graph.addNode(box));
    }
    List.of(4, 2, 1).forEach(fan -> graph.link(fan, likes, 3));
    graph.setValues(2, tags, List.of("a", "b"));
    graph.setValue(4, tags, "c");
  }

  @Test
  void linksAreInsertedMovedAndRemovedInOrder() {
    long mark = graph.mark();
    graph.link(0, parts, graph.addNode(box), 1);
    assertEquals(List.of(1, 5, 2, 3, 4), targets(graph, 0, parts));
    graph.moveLink(0, parts, 0, 3);
    graph.unlink(0, parts, 2);
    assertEquals(List.of(5, 3, 1, 4), targets(graph, 0, parts));
    assertEquals(2, graph.positionOf(0, parts, 1));
    graph.link(3, likes.inverse(), 0, 0);
    assertEquals(List.of(0, 4, 2, 1), targets(graph, 3, likes.inverse()));
    assertThrows(IndexOutOfBoundsException.class, () -> graph.link(1, likes, 4, 2));
    assertFalse(graph.hasLink(1, likes, 4));
    graph.undoTo(mark);
    assertEquals(List.of(1, 2, 3, 4), targets(graph, 0, parts));
    assertEquals(List.of(4, 2, 1), targets(graph, 3, likes.inverse()));
  }

  @Test
  void valuesAreInsertedAndMoved() {
    graph.insertValue(2, tags, 1, "x");
    graph.moveValue(2, tags, 0, 2);
    assertEquals(List.of("x", "b", "a"), graph.values(2, tags));
  }

  @Test
  void deletedNodeLeavesAGapAndNothingElse() {
    graph.deleteNode(2);
    assertEquals(List.of(5, 4, 4), List.of(graph.size(), graph.nodeCount(), graph.count(box)));
    assertFalse(graph.exists(2) || graph.copy().exists(2) || graph.isSet(2, tags));
    assertEquals(List.of(1, 3, 4), targets(graph, 0, parts));
    assertEquals(List.of(4, 1), targets(graph, 3, likes.inverse()));
    assertEquals(
        List.of(0, 1, 3, 4),
        IntStream.range(0, 4).map(i -> graph.instance(box, i)).sorted().boxed().toList());
    assertThrows(IllegalArgumentException.class, () -> graph.link(1, likes, 2));
    assertEquals(5, graph.addNode(box));
  }

  @Test
  void listenersHearADeletionAndItsUndoingWhileTheFactsArePresent() {
    List<String> heard = new ArrayList<>();
    graph.addListener(
        new GraphListener() {
          @Override
          public void nodeAdded(int node) {
            heard.add("+" + graph.typeOf(node) + node);
          }

          @Override
          public void nodeRemoving(int node) {
            heard.add("-" + graph.typeOf(node) + node);
          }

          @Override
          public void linked(int source, Reference reference, int target) {
            heard.add("+" + reference.name());
          }

          @Override
          public void unlinking(int source, Reference reference, int target) {
            heard.add("-" + reference.name());
          }

          @Override
          public void valuesChanged(int node, Attribute attribute) {
            heard.add(graph.values(node, attribute).toString());
          }
        });
    long mark = graph.mark();
    graph.deleteNode(4);
    graph.undoTo(mark);
    assertEquals("-likes -parts [] -Box4 +Box4 [c] +parts +likes", String.join(" ", heard));
  }

  @Test
  void compactCopyKeepsEveryOrderAndTellsWhichNodeIsWhich() {
    ExternalTarget outside = new ExternalTarget(box, "other.xmi#/");
    graph.linkExternal(2, likes, outside);
    graph.linkExternal(4, likes, outside);
    graph.deleteNode(2);
    CompactCopy copy = CompactCopy.of(graph);
    Graph compact = copy.graph();
    assertEquals(
        List.of(0, 1, Graph.NONE, 2, 3), IntStream.range(0, 5).mapToObj(copy::copyOf).toList());
    assertEquals(4, copy.originalOf(3));
    assertEquals(List.of(1, 2, 3), targets(compact, 0, parts));
    assertEquals(List.of(3, 1), targets(compact, 2, likes.inverse()));
    assertEquals(0, compact.container(3));
    assertEquals(List.of("c"), compact.values(3, tags));
    assertEquals(List.of(outside), compact.externals(3, likes));
    assertEquals(List.of(), compact.externals(2, likes));
    assertEquals(NeighbourhoodShapes.fingerprint(compact), NeighbourhoodShapes.fingerprint(graph));
    assertSame(compact, compact.withoutGaps());
  }

  private static List<Integer> targets(Graph graph, int node, Reference reference) {
    return IntStream.range(0, graph.degree(node, reference))
        .mapToObj(i -> graph.target(node, reference, i))
        .toList();
  }
}
