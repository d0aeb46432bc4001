package org.verisim.emf.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.verisim.base.SpellingSuggestions;
import org.verisim.emf.datatypes.LiteralParser;
import org.verisim.emf.read.XmiNames.Slot;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.Reference;

/** Parses attribute values and stores them. */
final class ValueReader {
  private static final int SHOWN = 60;

  private record Cell(int node, Slot slot) {}

  private final DocumentState document;
  private final Graph graph;
  private final Map<Cell, List<Object>> lists = new LinkedHashMap<>();

  ValueReader(DocumentState document) {
    this.document = document;
    graph = document.graph();
  }

  /** Reads an XML attribute, in which spaces separate the values of a list. */
  void readInline(int node, Slot slot, String text) {
    if (!slot.feature().bounds().isMany()) {
      read(node, slot, text);
      return;
    }
    for (String item : text.split(" ", -1)) {
      if (!item.isEmpty()) {
        read(node, slot, item);
      }
    }
  }

  void read(int node, Slot slot, String text) {
    Attribute attribute = (Attribute) slot.feature();
    Object value = LiteralParser.parse(attribute.type(), text);
    if (value == null || !attribute.type().allows(value)) {
      document.valueFaultAt(node, () -> refusal(attribute, text));
    } else if (attribute.bounds().isMany()) {
      lists.computeIfAbsent(new Cell(node, slot), key -> new ArrayList<>()).add(value);
    } else {
      graph.setValue(node, attribute, value);
    }
  }

  /** Stores the lists, and checks what the schema's bounds do not cover. */
  void finish() {
    lists.forEach(
        (cell, values) -> {
          Attribute attribute = (Attribute) cell.slot().feature();
          graph.setValues(cell.node(), attribute, values);
          if (cell.slot().origin().isUnique() && new HashSet<>(values).size() < values.size()) {
            document.valueFaultAt(
                cell.node(), () -> attribute + " holds a value twice; remove one");
          }
        });
    for (int node = 0; node < graph.size(); node++) {
      for (Slot slot : document.vocabulary().explicitlyRequired(graph.typeOf(node))) {
        if (!isProvided(node, slot)) {
          document.valueFaultAt(node, () -> slot.feature() + " is required; set it");
        }
      }
    }
  }

  private boolean isProvided(int node, Slot slot) {
    return slot.feature() instanceof Reference reference
        ? graph.degree(node, reference) + graph.externals(node, reference).size()
            >= slot.origin().getLowerBound()
        : graph.isSet(node, (Attribute) slot.feature());
  }

  private static String refusal(Attribute attribute, String text) {
    DataType type = attribute.type();
    String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
    String advice =
        type.choices().isEmpty()
            ? "; correct it"
            : SpellingSuggestions.hint(shown, type.choices().stream().map(type::text).toList());
    return "'" + shown + "' is no " + type.name() + ", as " + attribute + " needs" + advice;
  }
}
