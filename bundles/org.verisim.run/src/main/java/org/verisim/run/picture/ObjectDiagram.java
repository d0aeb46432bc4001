package org.verisim.run.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;

/**
 * What a picture shows of a model: a box for each object, in the order of the model's file, and an
 * arrow for each link, drawn once for a pair of opposites.
 */
public record ObjectDiagram(List<Box> boxes, List<Arrow> arrows) {
  /**
   * One object.
   *
   * @param values its set attributes, as {@code name = value} each
   */
  record Box(String type, List<String> values, int depth) {}

  /** A link between the boxes at two positions. */
  record Arrow(int source, int target, String label, boolean containment) {}

  public static ObjectDiagram of(Graph model) {
    List<Integer> order = depthFirst(model);
    int[] position = new int[model.size()];
    List<Box> boxes = new ArrayList<>();
    for (int node : order) {
      int container = model.container(node);
      int depth = container == Graph.NONE ? 0 : boxes.get(position[container]).depth() + 1;
      position[node] = boxes.size();
      boxes.add(new Box(model.typeOf(node).name(), values(model, node), depth));
    }
    List<Arrow> arrows = new ArrayList<>();
    for (int node : order) {
      for (Reference reference : model.typeOf(node).references()) {
        for (int i = 0; reference.isPrimary() && i < model.degree(node, reference); i++) {
          int target = model.target(node, reference, i);
          if (!reference.inverse().equals(reference) || node <= target) {
            arrows.add(
                new Arrow(
                    position[node], position[target], reference.name(), reference.isContainment()));
          }
        }
      }
    }
    return new ObjectDiagram(List.copyOf(boxes), List.copyOf(arrows));
  }

  private static List<Integer> depthFirst(Graph model) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int node = 0; node < model.size(); node++) {
      if (model.container(node) == Graph.NONE) {
        open.add(node);
      }
    }
    List<Integer> order = new ArrayList<>();
    while (!open.isEmpty()) {
      int node = open.pop();
      order.add(node);
      List<Reference> references = model.typeOf(node).references();
      for (int r = references.size() - 1; r >= 0; r--) {
        Reference reference = references.get(r);
        for (int i = reference.isContainment() ? model.degree(node, reference) : 0; i > 0; i--) {
          open.push(model.target(node, reference, i - 1));
        }
      }
    }
    return order;
  }

  private static List<String> values(Graph model, int node) {
    return model.typeOf(node).attributes().stream()
        .filter(attribute -> model.isSet(node, attribute))
        .map(
            attribute ->
                attribute.name()
                    + " = "
                    + model.values(node, attribute).stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ")))
        .toList();
  }

  /** Text that both XML and GML read back as it is: printable ASCII, the rest by number. */
  static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (c < ' ' || (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff) {
                escaped.append(' ');
              } else if (c > '~' || "<>&\"".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else {
                escaped.append((char) c);
              }
            });
    return escaped.toString();
  }
}
