package org.verisim.emf.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.verisim.base.files.ByteWriter;
import org.verisim.emf.rules.BuiltInCompletion;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.ValueKind;

/** A model as tools without its metamodel see it: nodes with properties, and one edge per link. */
record GraphExport(Graph graph, BuiltInCompletion completion) {
  interface EdgeWriter {
    void write(int source, Reference reference, int target) throws IOException;
  }

  /**
   * An attribute's values, by default if unset, or the addresses of a reference's outside targets.
   */
  List<?> property(int node, Feature feature) {
    if (feature.isDerived()) {
      return List.of();
    } else if (feature instanceof Reference reference) {
      List<ExternalTarget> targets = completion.externals(graph, node, reference);
      return targets.isEmpty() ? targets : targets.stream().map(ExternalTarget::uri).toList();
    }
    List<?> values = graph.values(node, (Attribute) feature);
    Object supplied = values.isEmpty() ? completion.value(graph, node, (Attribute) feature) : null;
    return supplied == null ? values : List.of(supplied);
  }

  /** The features of each class, by its id. */
  List<List<Feature>> featuresByType() {
    List<List<Feature>> features = new ArrayList<>();
    graph.schema().types().forEach(type -> features.add(type.features()));
    return features;
  }

  /**
   * A pair of opposites gives one edge, in the direction of the containment or the first of them.
   */
  void forEachEdge(EdgeWriter writer) throws IOException {
    for (int node = 0; node < graph.size(); node++) {
      for (Reference reference : graph.typeOf(node).references()) {
        for (int i = 0; reference.isPrimary() && i < graph.degree(node, reference); i++) {
          int target = graph.target(node, reference, i);
          if (node <= target || !reference.equals(reference.inverse())) {
            writer.write(node, reference, target);
          }
        }
      }
    }
  }

  static String text(Feature feature, Object value) {
    return feature instanceof Attribute attribute ? attribute.type().text(value) : value.toString();
  }

  static ValueKind kindOf(Feature feature) {
    return feature instanceof Attribute attribute ? attribute.type().kind() : ValueKind.STRING;
  }

  /** Writes a property as JSON: an array if the feature is many-valued. */
  static void writeJson(Feature feature, List<?> values, ByteWriter sink) throws IOException {
    sink.put(feature.bounds().isMany() ? "[" : "");
    for (int i = 0; i < values.size(); i++) {
      Object value = values.get(i);
      sink.put(i == 0 ? "" : ", ");
      if (value instanceof Boolean
          || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
        sink.put(text(feature, value));
      } else {
        sink.quoted(text(feature, value), ModelEscaping.JSON);
      }
    }
    sink.put(feature.bounds().isMany() ? "]" : "");
  }
}
