package org.verisim.run.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.run.spec.IgnoredAttribute;

/**
 * Applies {@code ignored-attributes}. A solver may choose the values that a start model leaves
 * unset, but files leave out defaults too. Where the user says which values are open, all others
 * are therefore fixed, defaults included.
 */
final class IgnoredAttributes {
  private record Rule(NodeType type, List<Attribute> attributes, @Nullable String value) {}

  private final List<Rule> rules;

  IgnoredAttributes(List<IgnoredAttribute> ignored, ElementLookup elements, ErrorCollector errors) {
    rules = errors.map(ignored, one -> rule(one, elements));
  }

  private static Rule rule(IgnoredAttribute ignored, ElementLookup elements) {
    NodeType type = elements.type(ignored.attribute());
    Located<String> member = ignored.attribute().member();
    List<Attribute> attributes =
        type.attributes().stream()
            .filter(attribute -> member == null || attribute.name().equals(member.value()))
            .toList();
    if (member != null && attributes.isEmpty()) {
      List<String> known = type.attributes().stream().map(Attribute::name).toList();
      throw new InputException(
          member.location(),
          type
              + " has no attribute '"
              + member.value()
              + "'"
              + SpellingSuggestions.hint(member.value(), known));
    }
    return new Rule(type, attributes, ignored.value());
  }

  void applyTo(Graph start) {
    for (int node = 0; node < start.size() && !rules.isEmpty(); node++) {
      for (Attribute attribute : start.typeOf(node).attributes()) {
        if (!attribute.isDerived()) {
          List<?> values = start.values(node, attribute);
          start.setValues(
              node, attribute, isOpen(start.typeOf(node), attribute, values) ? List.of() : values);
        }
      }
    }
  }

  private boolean isOpen(NodeType type, Attribute attribute, List<?> values) {
    return rules.stream()
        .filter(rule -> type.conformsTo(rule.type()) && rule.attributes().contains(attribute))
        .map(Rule::value)
        .anyMatch(text -> text == null || values.stream().allMatch(value -> spells(text, value)));
  }

  private static boolean spells(String text, Object value) {
    try {
      return value instanceof Number number
          ? Double.parseDouble(text) == number.doubleValue()
          : text.equals(value.toString());
    } catch (NumberFormatException noNumber) {
      return false;
    }
  }
}
