package org.verisim.realism.compare;

import java.util.List;
import java.util.StringJoiner;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.shape.Shapes;
import org.verisim.realism.metrics.Histogram;

/**
 * A shape is only a hash, so it is explained by pointing at an object that has it.
 *
 * @param shapes those of each sample
 */
record ShapeExamples(List<Sample> samples, List<Histogram> shapes, int range, boolean counted) {

  /** As in "object 7 of a.xmi (State with 2 outgoing)". */
  String describe(long shape) {
    int model = 0;
    while (shapes.get(model).count(shape) == 0) {
      model++;
    }
    Graph graph = samples.get(model).graph();
    long[] all = (counted ? new Shapes(graph, Shapes.Detail.COUNTS) : new Shapes(graph)).at(range);
    int node = 0;
    while (all[node] != shape) {
      node++;
    }
    StringJoiner links = new StringJoiner(", ", " with ", "").setEmptyValue("");
    for (Reference reference : graph.typeOf(node).references()) {
      int degree =
          reference.isDerived() || reference.isContainer() ? 0 : graph.degree(node, reference);
      if (degree > 0) {
        links.add((counted ? degree + " " : "") + reference.name());
      }
    }
    return "object %s of %s (%s%s)"
        .formatted(node + 1, samples.get(model).name(), graph.typeOf(node).name(), links);
  }
}
