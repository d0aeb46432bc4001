package org.verisim.ui.charts.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verisim.emf.LoadedModel;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;

/**
 * What is written of an object.
 *
 * @param lines the first few attributes, for its box
 * @param details its place in the file and more of its attributes, for the pointer
 */
record ObjectCaption(String className, List<String> lines, String details) {
  private static final int LINES = 2;
  private static final int LINE_LENGTH = 26;
  private static final int DETAILS = 10;
  private static final int DETAIL_LENGTH = 60;

  static ObjectCaption of(LoadedModel model, int node) {
    Graph graph = model.graph();
    List<String> values =
        graph.typeOf(node).attributes().stream()
            .filter(attribute -> graph.isSet(node, attribute))
            .sorted(Comparator.comparing(attribute -> !attribute.name().equalsIgnoreCase("name")))
            .limit(DETAILS)
            .map(attribute -> text(graph, node, attribute))
            .toList();
    return new ObjectCaption(
        graph.typeOf(node).name(),
        values.stream().limit(LINES).map(value -> cut(value, LINE_LENGTH)).toList(),
        Stream.concat(
                Stream.of(model.describe(node)), values.stream().map(v -> cut(v, DETAIL_LENGTH)))
            .collect(Collectors.joining("\n")));
  }

  private static String text(Graph graph, int node, Attribute attribute) {
    return graph.values(node, attribute).stream()
        .limit(DETAIL_LENGTH)
        .map(String::valueOf)
        .collect(Collectors.joining(", ", attribute.name() + " = ", ""))
        .replaceAll("[\\s\\p{Cntrl}]+", " ");
  }

  private static String cut(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }
}
