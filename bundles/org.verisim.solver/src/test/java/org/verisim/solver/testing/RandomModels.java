package org.verisim.solver.testing;

import java.util.List;
import java.util.SplittableRandom;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;

/** Draws graphs that keep a schema's multiplicities, blindly and without any solver. */
final class RandomModels {
  private final Schema schema;
  private final Graph graph;
  private final SplittableRandom random;

  private RandomModels(Schema schema, SplittableRandom random) {
    this.schema = schema;
    this.random = random;
    graph = new Graph(schema);
  }

  /**
   * A graph of at most that size, whose containers are older than their children; it may miss a
   * lower bound.
   */
  static Graph draw(Schema schema, int size, SplittableRandom random) {
    RandomModels models = new RandomModels(schema, random);
    models.growTree(size);
    for (int node = 0; node < models.graph.size(); node++) {
      models.addLinks(node);
      models.addValues(node);
    }
    return models.graph;
  }

  static <T> T pick(List<T> items, SplittableRandom random) {
    return items.get(random.nextInt(items.size()));
  }

  private void growTree(int size) {
    graph.addNode(pick(schema.types().get(0).concreteSubtypes(), random));
    for (int i = 0; i < 10 * size && graph.size() < size; i++) {
      int parent = random.nextInt(graph.size());
      Reference reference = pick(schema.references(), random);
      List<NodeType> classes = reference.target().concreteSubtypes();
      if (reference.isContainment()
          && !classes.isEmpty()
          && graph.isInstance(parent, reference.owner())
          && hasRoom(parent, reference)) {
        graph.link(parent, reference, graph.addNode(pick(classes, random)));
      }
    }
  }

  private void addLinks(int node) {
    for (Reference reference : graph.typeOf(node).references()) {
      int wanted = Math.max(reference.bounds().lower(), random.nextInt(3));
      for (int i = 0;
          reference.isCross() && i < 30 && graph.degree(node, reference) < wanted;
          i++) {
        int target = random.nextInt(graph.size());
        if (reference.connects(graph.typeOf(node), graph.typeOf(target))
            && hasRoom(node, reference)
            && hasRoom(target, reference.inverse())
            && !graph.hasLink(node, reference, target)) {
          graph.link(node, reference, target);
        }
      }
    }
  }

  private void addValues(int node) {
    for (Attribute attribute : graph.typeOf(node).attributes()) {
      graph.setValues(node, attribute, RandomProblem.values(attribute, random));
    }
  }

  private boolean hasRoom(int node, Reference reference) {
    return graph.degree(node, reference) < reference.bounds().upper();
  }
}
