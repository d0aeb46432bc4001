package org.verisim.query.testing;

import java.util.List;
import java.util.SplittableRandom;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;

/** Changes graphs at random. Containment stays a forest; multiplicities are ignored. */
public final class RandomEdits {
  private RandomEdits() {}

  /** A graph of at most so many nodes, made by so many edits. */
  public static Graph graph(Schema schema, int mostNodes, int edits, SplittableRandom random) {
    Graph graph = new Graph(schema);
    for (int i = 0; i < edits; i++) {
      edit(graph, mostNodes, random);
    }
    return graph;
  }

  /** Adds a node, adds or removes a link, or changes values. Now and then it does nothing. */
  public static void edit(Graph graph, int mostNodes, SplittableRandom random) {
    Schema schema = graph.schema();
    int sort = random.nextInt(10);
    if (graph.size() == 0 || (sort < 3 && graph.size() < mostNodes)) {
      List<NodeType> concrete = schema.types().stream().filter(type -> !type.isAbstract()).toList();
      graph.addNode(RandomSchemas.pick(concrete, random));
    } else if (sort < 7 || schema.attributes().isEmpty()) {
      toggleLink(graph, RandomSchemas.pick(schema.directions(), random), random);
    } else {
      changeValues(graph, RandomSchemas.pick(schema.attributes(), random), random);
    }
  }

  /** Like {@link #edit}, but it may also delete a node or reorder a list. */
  public static void editOrDelete(Graph graph, int mostNodes, SplittableRandom random) {
    int node = random.nextInt(graph.size() + 1);
    int sort = random.nextInt(12);
    Reference reference = RandomSchemas.pick(graph.schema().directions(), random);
    if (!graph.exists(node) || sort > 2) {
      edit(graph, mostNodes + graph.size() - graph.nodeCount(), random);
    } else if (sort == 0) {
      graph.deleteNode(node);
    } else if (graph.degree(node, reference) > 1) {
      int degree = graph.degree(node, reference);
      graph.moveLink(node, reference, random.nextInt(degree), random.nextInt(degree));
    }
  }

  /** All that a graph holds, in its order, as text. */
  public static String describe(Graph graph) {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < graph.size(); node++) {
      text.append(node)
          .append(": ")
          .append(graph.exists(node) ? graph.typeOf(node) : "deleted")
          .append(" in ")
          .append(graph.container(node));
      for (Reference reference : graph.schema().directions()) {
        for (int i = 0; i < graph.degree(node, reference); i++) {
          text.append(' ')
              .append(reference.name())
              .append('>')
              .append(graph.target(node, reference, i));
        }
      }
      for (Attribute attribute : graph.schema().attributes()) {
        if (graph.isSet(node, attribute)) {
          text.append(' ')
              .append(attribute.name())
              .append('=')
              .append(graph.values(node, attribute));
        }
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static void toggleLink(Graph graph, Reference reference, SplittableRandom random) {
    int source = instance(graph, reference.owner(), random);
    int target = instance(graph, reference.target(), random);
    if (source == Graph.NONE || target == Graph.NONE) {
      return;
    }
    if (graph.hasLink(source, reference, target)) {
      graph.unlink(source, reference, target);
    } else if (reference.isCross()
        || (reference.isContainment()
            ? canAdopt(graph, source, target)
            : canAdopt(graph, target, source))) {
      graph.link(source, reference, target);
    }
  }

  private static boolean canAdopt(Graph graph, int parent, int child) {
    int top = parent;
    while (graph.container(top) != Graph.NONE) {
      top = graph.container(top);
    }
    return graph.container(child) == Graph.NONE && top != child;
  }

  private static void changeValues(Graph graph, Attribute attribute, SplittableRandom random) {
    int node = instance(graph, attribute.owner(), random);
    if (node == Graph.NONE) {
      return;
    }
    List<Object> values = RandomSchemas.values(attribute.type());
    if (attribute.bounds().isMany()) {
      graph.setValues(
          node, attribute, values.stream().filter(value -> random.nextBoolean()).toList());
    } else {
      graph.setValue(
          node, attribute, random.nextInt(6) == 0 ? null : RandomSchemas.pick(values, random));
    }
  }

  private static int instance(Graph graph, NodeType type, SplittableRandom random) {
    int count = graph.count(type);
    return count == 0 ? Graph.NONE : graph.instance(type, random.nextInt(count));
  }
}
