package org.verisim.query.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.graph.schema.ValueKind;

/**
 * Tiny schemas with inheritance, containment, opposites, symmetric references and attributes of
 * every kind. The first class is concrete and meant for the root.
 */
public final class RandomSchemas {
  private static final DataType COLOUR = DataType.enumeration("Colour", "RED", "GREEN", "BLUE");
  private static final List<DataType> ALL_TYPES =
      List.of(
          DataType.BOOLEAN, COLOUR, DataType.INT, DataType.INT, DataType.DOUBLE, DataType.STRING);
  private static final List<DataType> FINITE_TYPES =
      List.of(
          DataType.BOOLEAN,
          DataType.enumeration("Side", "LEFT", "RIGHT"),
          DataType.choice("Bit", ValueKind.INTEGER, List.of(1L, 2L)));
  private static final List<Bounds> BOUNDS =
      List.of(
          Bounds.ANY,
          Bounds.ANY,
          Bounds.ANY,
          Bounds.OPTIONAL,
          Bounds.OPTIONAL,
          Bounds.ONE,
          new Bounds(1, Bounds.UNBOUNDED),
          new Bounds(0, 2));

  private final SplittableRandom random;
  private final SchemaBuilder builder = new SchemaBuilder();
  private final List<NodeType> types = new ArrayList<>();

  private RandomSchemas(SplittableRandom random) {
    this.random = random;
  }

  /** Up to four classes, five relations and three attributes. */
  public static Schema next(SplittableRandom random) {
    return new RandomSchemas(random)
        .build(2 + random.nextInt(3), 1 + random.nextInt(3), 3, ALL_TYPES);
  }

  /** So small, and with so few values, that all its models of three objects can be listed. */
  public static Schema enumerable(SplittableRandom random) {
    return new RandomSchemas(random)
        .build(2 + random.nextInt(2), 1, random.nextInt(2), FINITE_TYPES);
  }

  /** The few values that random graphs and patterns use, so that they meet. */
  public static List<Object> values(DataType type) {
    if (!type.choices().isEmpty()) {
      return type.choices();
    }
    return switch (type.kind()) {
      case INTEGER -> List.of(-1L, 0L, 1L, 2L);
      case REAL -> List.of(-0.5, 0.0, 1.0, 2.5);
      default -> List.of("", "a", "ab", "b");
    };
  }

  static <T> T pick(List<T> items, SplittableRandom random) {
    return items.get(random.nextInt(items.size()));
  }

  private Schema build(int classes, int crossReferences, int attributes, List<DataType> dataTypes) {
    for (int i = 0; i < classes; i++) {
      NodeType type = builder.type("tiny", "C" + i);
      for (NodeType earlier : types) {
        if (random.nextInt(3) == 0) {
          type.extending(earlier);
          if (earlier.id() > 0 && random.nextBoolean()) {
            earlier.asAbstract();
          }
        }
      }
      types.add(type);
    }
    addContainment("kids", types.get(0));
    if (random.nextBoolean()) {
      addContainment("parts", pick(types, random));
    }
    for (int i = 0; i < crossReferences; i++) {
      addCrossReference("r" + i);
    }
    for (int i = 0; i < attributes; i++) {
      addAttribute("a" + i, pick(dataTypes, random));
    }
    return builder.build();
  }

  private void addContainment(String name, NodeType owner) {
    NodeType target = pick(types, random);
    Bounds bounds = random.nextBoolean() ? Bounds.ANY : pick(BOUNDS, random);
    Reference down = builder.reference(owner, name, target, bounds).asContainment();
    if (random.nextBoolean()) {
      Bounds up = random.nextInt(4) == 0 ? Bounds.ONE : Bounds.OPTIONAL;
      builder.opposites(down, builder.reference(target, name + "Of", owner, up));
    }
  }

  private void addCrossReference(String name) {
    NodeType owner = pick(types, random);
    NodeType target = random.nextBoolean() ? owner : pick(types, random);
    Reference reference = builder.reference(owner, name, target, pick(BOUNDS, random));
    int sort = random.nextInt(4);
    if (sort == 0) {
      builder.opposites(
          reference, builder.reference(target, name + "Back", owner, pick(BOUNDS, random)));
    } else if (sort == 1 && owner.equals(target)) {
      builder.opposites(reference, reference);
    }
  }

  private void addAttribute(String name, DataType type) {
    Bounds bounds = pick(List.of(Bounds.OPTIONAL, Bounds.OPTIONAL, Bounds.ONE, Bounds.ANY), random);
    Attribute attribute = builder.attribute(pick(types, random), name, type, bounds);
    if (!bounds.isMany() && random.nextBoolean()) {
      attribute.withDefault(pick(values(type), random));
    }
  }
}
