package org.verisim.run.problem;

import java.util.List;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;

/** Looks up the classes and features that options name. */
public final class SchemaNames {
  private SchemaNames() {}

  /** The shortest name that means this class alone. */
  public static String of(Schema schema, NodeType type) {
    return named(schema, type.name()).size() == 1 ? type.name() : qualified(type);
  }

  /**
   * Finds {@code Class} or {@code package::Class}.
   *
   * @param purpose ends the phrase "there is no class X ..."
   */
  static NodeType type(Schema schema, String name, String purpose) {
    List<NodeType> found = named(schema, name);
    if (found.isEmpty()) {
      List<String> known = schema.types().stream().map(type -> of(schema, type)).toList();
      throw refusal(
          "there is no class '" + name + "' " + purpose + SpellingSuggestions.hint(name, known));
    }
    if (found.size() > 1) {
      throw refusal(
          "several packages have a class '"
              + name
              + "'; write "
              + String.join(" or ", found.stream().map(SchemaNames::qualified).toList()));
    }
    return found.get(0);
  }

  /** Finds {@code Class.attribute}. */
  public static Attribute attribute(Schema schema, String name) {
    int dot = name.lastIndexOf('.');
    if (dot > 0
        && feature(type(schema, name.substring(0, dot), "with attributes"), name.substring(dot + 1))
            instanceof Attribute attribute) {
      return attribute;
    }
    throw refusal("'" + name + "' is no attribute; write Class.attribute");
  }

  static Feature feature(NodeType type, String name) {
    List<String> known = type.features().stream().map(Feature::name).toList();
    return type.feature(name)
        .orElseThrow(
            () ->
                refusal(
                    type
                        + " has no feature '"
                        + name
                        + "'"
                        + SpellingSuggestions.hint(name, known)));
  }

  private static List<NodeType> named(Schema schema, String name) {
    return schema.types().stream()
        .filter(type -> type.name().equals(name) || qualified(type).equals(name))
        .toList();
  }

  private static String qualified(NodeType type) {
    return type.packageName() + "::" + type.name();
  }

  private static InputException refusal(String message) {
    return new InputException(Location.NOWHERE, message);
  }
}
