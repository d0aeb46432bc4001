package org.verisim.graph.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;

class NeighbourhoodShapesTest {
  private final SchemaBuilder builder = new SchemaBuilder();
  private final NodeType type = builder.type("t", "Dot");
  private final Reference next = builder.reference(type, "next", type, Bounds.ANY);
  private final Attribute flag =
      builder.attribute(type, "flag", DataType.BOOLEAN, Bounds.OPTIONAL).withDefault(false);
  private final Attribute number = builder.attribute(type, "number", DataType.INT, Bounds.OPTIONAL);
  private final Schema schema = builder.build();

  @Test
  void onlyCountedShapesTellOneNeighbourFromTwo() {
    Graph graph = graph(5, 0, 1, 2, 3, 2, 4);
    long[] sets = new NeighbourhoodShapes(graph).at(1);
    long[] counted = new NeighbourhoodShapes(graph, NeighbourhoodShapes.Detail.COUNTS).at(1);
    assertEquals(sets[0], sets[2]);
    assertNotEquals(counted[0], counted[2]);
    assertNotEquals(sets[0], sets[1]);
  }

  @Test
  void eachRangeSeesOneLinkFurther() {
    NeighbourhoodShapes path = new NeighbourhoodShapes(graph(5, 0, 1, 1, 2, 2, 3, 3, 4));
    assertEquals(
        List.of(1L, 3L, 5L),
        Stream.of(0, 1, 2).map(r -> Arrays.stream(path.at(r)).distinct().count()).toList());
  }

  @Test
  void fingerprintIgnoresNumberingOrderAndNumbers() {
    Graph renumbered = graph(4, 1, 0, 3, 2, 3, 1);
    renumbered.setValue(0, number, 5L);
    renumbered.setValue(0, flag, false);
    assertEquals(
        NeighbourhoodShapes.fingerprint(graph(4, 0, 1, 0, 2, 1, 3)),
        NeighbourhoodShapes.fingerprint(renumbered));
  }

  @Test
  void fingerprintSeesLinksAndBooleans() {
    Graph flagged = graph(3, 0, 1, 0, 2);
    flagged.setValue(1, flag, true);
    List<Graph> graphs =
        List.of(flagged, graph(3, 0, 1, 0, 2), graph(3, 1, 0, 2, 0), graph(3, 0, 1, 1, 2));
    assertEquals(4, graphs.stream().map(NeighbourhoodShapes::fingerprint).distinct().count());
  }

  private Graph graph(int nodes, int... ends) {
    Graph graph = new Graph(schema);
    for (int i = 0; i < nodes; i++) {
      graph.addNode(type);
    }
    for (int i = 0; i < ends.length; i += 2) {
      graph.link(ends[i], next, ends[i + 1]);
    }
    return graph;
  }
}
