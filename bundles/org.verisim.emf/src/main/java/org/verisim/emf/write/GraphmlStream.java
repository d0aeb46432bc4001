package org.verisim.emf.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.verisim.base.files.ByteWriter;
import org.verisim.emf.rules.BuiltInCompletion;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.Reference;

/** Writes one graph as GraphML 1.0. It has no lists, so several values become one JSON array. */
public final class GraphmlStream {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="class" for="node" attr.name="class" attr.type="string"/>
        <key id="reference" for="edge" attr.name="reference" attr.type="string"/>
        <key id="opposite" for="edge" attr.name="opposite" attr.type="string"/>
        <key id="containment" for="edge" attr.name="containment" attr.type="boolean"/>
      """;

  /** Features of one name and type share a column. */
  private record Column(int number, String type) {}

  private final GraphExport export;
  private final ByteWriter sink;
  private final Map<String, Column> columns = new HashMap<>();
  private final Map<Feature, Column> columnOf = new HashMap<>();
  private final ByteArrayOutputStream array = new ByteArrayOutputStream();
  private final ByteWriter arraySink = new ByteWriter(array);

  public GraphmlStream(Graph graph, BuiltInCompletion completion, OutputStream out) {
    export = new GraphExport(graph, completion);
    sink = new ByteWriter(out);
  }

  public void write() throws IOException {
    Graph graph = export.graph();
    List<List<Feature>> features = export.featuresByType();
    sink.put(HEAD);
    for (int node = 0; node < graph.size(); node++) {
      for (Feature feature : features.get(graph.typeOf(node).id())) {
        if (!columnOf.containsKey(feature) && !export.property(node, feature).isEmpty()) {
          columnOf.put(feature, declare(feature, feature.name()));
        }
      }
    }
    sink.put("  <graph edgedefault=\"directed\">\n");
    for (int node = 0; node < graph.size(); node++) {
      writeNode(node, features.get(graph.typeOf(node).id()));
    }
    export.forEachEdge(this::writeEdge);
    sink.put("  </graph>\n</graphml>\n").flush();
  }

  private Column declare(Feature feature, String name) throws IOException {
    String type = feature.bounds().isMany() ? "string" : typeOf(feature);
    Column column = columns.get(name);
    if (name.equals("class") || (column != null && !column.type().equals(type))) {
      return declare(feature, feature.owner() + "." + name);
    } else if (column == null) {
      column = new Column(columns.size(), type);
      columns.put(name, column);
      sink.put("  <key id=\"a")
          .number(column.number())
          .put("\" for=\"node\" attr.name=\"")
          .put(name, ModelEscaping.XML);
      sink.put("\" attr.type=\"").put(type).put("\"/>\n");
    }
    return column;
  }

  private static String typeOf(Feature feature) {
    return switch (GraphExport.kindOf(feature)) {
      case BOOLEAN -> "boolean";
      case INTEGER -> "long";
      case REAL -> "double";
      case STRING, ENUM, OTHER -> "string";
    };
  }

  private void writeNode(int node, List<Feature> features) throws IOException {
    sink.put("    <node id=\"n").number(node).put("\"><data key=\"class\">");
    sink.put(export.graph().typeOf(node).name(), ModelEscaping.XML).put("</data>");
    for (Feature feature : features) {
      List<?> values = export.property(node, feature);
      if (!values.isEmpty()) {
        sink.put("<data key=\"a")
            .number(Objects.requireNonNull(columnOf.get(feature)).number())
            .put("\">");
        sink.put(
            feature.bounds().isMany()
                ? asArray(feature, values)
                : GraphExport.text(feature, values.get(0)),
            ModelEscaping.XML);
        sink.put("</data>");
      }
    }
    sink.put("</node>\n");
  }

  private String asArray(Feature feature, List<?> values) throws IOException {
    array.reset();
    GraphExport.writeJson(feature, values, arraySink);
    arraySink.flush();
    return array.toString(UTF_8);
  }

  private void writeEdge(int source, Reference reference, int target) throws IOException {
    sink.put("    <edge source=\"n").number(source).put("\" target=\"n").number(target);
    sink.put("\"><data key=\"reference\">").put(reference.name(), ModelEscaping.XML).put("</data>");
    if (reference.inverse().isDeclared()) {
      sink.put("<data key=\"opposite\">")
          .put(reference.inverse().name(), ModelEscaping.XML)
          .put("</data>");
    }
    sink.put("<data key=\"containment\">").put(Boolean.toString(reference.isContainment()));
    sink.put("</data></edge>\n");
  }
}
