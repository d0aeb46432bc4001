package org.verisim.run.series;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.ValueKind;

/** Finds what a model contains. */
public final class OccurrenceScan {
  private OccurrenceScan() {}

  /** Its concrete classes, references with a link, and enum literals, be they defaults. */
  public static Set<Object> in(Graph model) {
    Set<Object> found = new HashSet<>();
    for (NodeType type : model.schema().types()) {
      if (model.directCount(type) > 0) {
        found.add(type);
        type.references().forEach(reference -> addReference(model, type, reference, found));
        type.attributes().forEach(attribute -> addLiterals(model, type, attribute, found));
      }
    }
    return Set.copyOf(found);
  }

  /** All that {@link #in} can find, in an order that every process agrees on. */
  public static List<Object> possible(Schema schema) {
    Set<Object> all = new LinkedHashSet<>();
    for (NodeType type : schema.types()) {
      all.add(type);
      all.addAll(type.references());
      type.attributes().stream()
          .filter(attribute -> attribute.type().kind() == ValueKind.ENUM)
          .forEach(attribute -> all.addAll(attribute.type().choices()));
    }
    return List.copyOf(all);
  }

  private static void addReference(
      Graph model, NodeType type, Reference reference, Set<Object> found) {
    for (int i = 0;
        i < model.directCount(type) && !reference.isDerived() && !found.contains(reference);
        i++) {
      int node = model.directInstance(type, i);
      if (model.degree(node, reference) > 0 || !model.externals(node, reference).isEmpty()) {
        found.add(reference);
      }
    }
  }

  private static void addLiterals(
      Graph model, NodeType type, Attribute attribute, Set<Object> found) {
    if (attribute.type().kind() != ValueKind.ENUM) {
      return;
    }
    Set<Object> missing = new HashSet<>(attribute.type().choices());
    missing.removeAll(found);
    for (int i = 0; i < model.directCount(type) && !missing.isEmpty(); i++) {
      for (Object value : model.values(model.directInstance(type, i), attribute)) {
        if (missing.remove(value)) {
          found.add(value);
        }
      }
    }
  }
}
