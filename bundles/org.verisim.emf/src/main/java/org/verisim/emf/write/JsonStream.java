package org.verisim.emf.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.verisim.base.files.ByteWriter;
import org.verisim.emf.rules.BuiltInCompletion;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * Writes one graph as node-link JSON, a node or an edge to a line, so that nothing nests deeply.
 */
public final class JsonStream {
  private final GraphExport export;
  private final ByteWriter sink;
  private String separator = "\n";

  public JsonStream(Graph graph, BuiltInCompletion completion, OutputStream out) {
    export = new GraphExport(graph, completion);
    sink = new ByteWriter(out);
  }

  /** Writes all but the end of the object: the caller adds a last member and the closing brace. */
  public void write() throws IOException {
    sink.put(
        "{\"format\": \"verisim-model\", \"version\": 1, \"directed\": true, \"multigraph\": true,");
    sink.put("\n\"nodes\": [");
    List<List<Feature>> features = export.featuresByType();
    for (int node = 0; node < export.graph().size(); node++) {
      NodeType type = export.graph().typeOf(node);
      writeNode(node, type, features.get(type.id()));
    }
    sink.put("\n],\n\"edges\": [");
    separator = "\n";
    export.forEachEdge(this::writeEdge);
    sink.put("\n],\n").flush();
  }

  private void writeNode(int node, NodeType type, List<Feature> features) throws IOException {
    next()
        .put("\"id\": ")
        .number(node)
        .put(", \"class\": ")
        .quoted(type.name(), ModelEscaping.JSON);
    sink.put(", \"package\": ")
        .quoted(type.packageName(), ModelEscaping.JSON)
        .put(", \"attributes\": {");
    String comma = "";
    for (Feature feature : features) {
      List<?> values = export.property(node, feature);
      if (!values.isEmpty()) {
        GraphExport.writeJson(
            feature, values, sink.put(comma).quoted(feature.name(), ModelEscaping.JSON).put(": "));
        comma = ", ";
      }
    }
    sink.put("}}");
  }

  private void writeEdge(int source, Reference reference, int target) throws IOException {
    next().put("\"source\": ").number(source).put(", \"target\": ").number(target);
    sink.put(", \"reference\": ").quoted(reference.name(), ModelEscaping.JSON);
    if (reference.inverse().isDeclared()) {
      sink.put(", \"opposite\": ").quoted(reference.inverse().name(), ModelEscaping.JSON);
    }
    sink.put(reference.isContainment() ? ", \"containment\": true}" : ", \"containment\": false}");
  }

  private ByteWriter next() throws IOException {
    sink.put(separator).put("  {");
    separator = ",\n";
    return sink;
  }
}
