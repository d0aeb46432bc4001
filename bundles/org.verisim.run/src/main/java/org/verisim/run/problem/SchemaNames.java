package org.verisim.run.problem;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.emf.Metamodel;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.run.spec.ElementName;

/** The names by which options call classes and attributes. */
public final class SchemaNames {
  private SchemaNames() {}

  /** The shortest name that means this class alone. */
  public static String of(Schema schema, NodeType type) {
    return named(schema, type.name()).size() == 1 ? type.name() : qualified(type);
  }

  /** Finds {@code Class.attribute}. */
  public static Attribute attribute(Metamodel metamodel, String name) {
    ElementLookup elements = new ElementLookup(metamodel);
    if (elements.element(ElementName.of(name)) instanceof EAttribute origin
        && elements.featureOf(origin).orElse(null) instanceof Attribute attribute) {
      return attribute;
    }
    throw new InputException(
        Location.NOWHERE, "'" + name + "' is no attribute; write Class.attribute");
  }

  private static List<NodeType> named(Schema schema, String name) {
    return schema.types().stream()
        .filter(type -> type.name().equals(name) || qualified(type).equals(name))
        .toList();
  }

  private static String qualified(NodeType type) {
    return type.packageName() + "::" + type.name();
  }
}
