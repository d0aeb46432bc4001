package org.verisim.realism;

import java.util.Collections;
import java.util.SplittableRandom;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;

/** A tiny metamodel: a town contains people, some of them children, who know and like others. */
public final class Towns {
  private final SchemaBuilder builder = new SchemaBuilder();
  public final NodeType town = builder.type("towns", "Town");
  public final NodeType person = builder.type("towns", "Person");
  public final NodeType child = builder.type("towns", "Child").extending(person);
  public final Reference people =
      builder.reference(town, "people", person, Bounds.ANY).asContainment();
  public final Reference knows = builder.reference(person, "knows", person, Bounds.ANY);
  public final Reference likes = builder.reference(person, "likes", person, Bounds.ANY);
  public final Reference likedBy = builder.reference(person, "likedBy", person, Bounds.ANY);
  public final Schema schema;

  public Towns() {
    builder.opposites(likes, likedBy);
    schema = builder.build();
  }

  /** The town is node 0; its people follow. */
  public Graph town(NodeType... inhabitants) {
    Graph graph = new Graph(schema);
    graph.addNode(town);
    for (NodeType type : inhabitants) {
      graph.link(0, people, graph.addNode(type));
    }
    return graph;
  }

  public Graph townOf(int adults) {
    return town(Collections.nCopies(adults, person).toArray(NodeType[]::new));
  }

  /** A town of 20 to 29 people, each of whom knows up to so many others and likes one. */
  public Graph randomTown(SplittableRandom random, double childShare, int acquaintances) {
    Graph graph = town();
    for (int i = random.nextInt(20, 30); i > 0; i--) {
      graph.link(0, people, graph.addNode(random.nextDouble() < childShare ? child : person));
    }
    for (int node = 1; node < graph.size(); node++) {
      graph.link(node, likes, random.nextInt(1, graph.size()));
      for (int i = random.nextInt(acquaintances + 1); i > 0; i--) {
        int other = random.nextInt(1, graph.size());
        if (!graph.hasLink(node, knows, other)) {
          graph.link(node, knows, other);
        }
      }
    }
    return graph;
  }
}
