package org.verisim.run.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.SchemaBuilder;

class GraphTopTest {
  @Test
  void aLargeModelIsCutToOneTreeOfItsUpperNodes() {
    SchemaBuilder builder = new SchemaBuilder();
    NodeType box = builder.type("test", "Box");
    Reference boxes =
        builder.reference(box, "boxes", box, new Bounds(0, Bounds.UNBOUNDED)).asContainment();
    Graph model = new Graph(builder.build());
    model.addNode(box);
    for (int node = 1; node < 2 * GraphTop.MOST_NODES; node++) {
      model.link((node - 1) / 3, boxes, model.addNode(box));
    }

    Graph top = GraphTop.of(model);

    assertEquals(GraphTop.MOST_NODES, top.size());
    assertEquals(
        1,
        IntStream.range(0, top.size()).filter(node -> top.container(node) == Graph.NONE).count());
    assertEquals(3, top.degree(0, boxes));
  }
}
