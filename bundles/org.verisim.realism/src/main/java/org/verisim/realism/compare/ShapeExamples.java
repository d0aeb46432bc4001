package org.verisim.realism.compare;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.realism.metrics.Histogram;

/**
 * A shape is only a hash, so it is explained by pointing at an object that has it.
 *
 * @param shapes those of each sample
 */
record ShapeExamples(
    List<SampleModel> samples, List<Histogram> shapes, int range, boolean counted) {

  /** As in "object 7 of a.xmi (Transition in State; target: Choice)". */
  String describe(long shape) {
    int model = 0;
    while (shapes.get(model).count(shape) == 0) {
      model++;
    }
    Graph graph = samples.get(model).graph();
    long[] all =
        (counted
                ? new NeighbourhoodShapes(graph, NeighbourhoodShapes.Detail.COUNTS)
                : new NeighbourhoodShapes(graph))
            .at(range);
    int node = 0;
    while (all[node] != shape) {
      node++;
    }
    return "object %s of %s (%s)"
        .formatted(node + 1, samples.get(model).name(), sketch(graph, node));
  }

  /** The object's class, and those of its container and its targets. */
  private String sketch(Graph graph, int node) {
    int container = graph.container(node);
    StringJoiner parts = new StringJoiner("; ");
    parts.add(
        graph.typeOf(node) + (container == Graph.NONE ? "" : " in " + graph.typeOf(container)));
    for (Reference reference : graph.typeOf(node).references()) {
      int degree =
          reference.isDerived() || reference.isContainer() ? 0 : graph.degree(node, reference);
      Map<String, Integer> classes = new TreeMap<>();
      for (int i = 0; i < degree; i++) {
        classes.merge(graph.typeOf(graph.target(node, reference, i)).name(), 1, Integer::sum);
      }
      StringJoiner targets = new StringJoiner(", ", reference.name() + ": ", "");
      classes.forEach(
          (name, count) -> targets.add(counted && count > 1 ? count + " " + name : name));
      if (degree > 0) {
        parts.add(targets.toString());
      }
    }
    return parts.toString();
  }
}
