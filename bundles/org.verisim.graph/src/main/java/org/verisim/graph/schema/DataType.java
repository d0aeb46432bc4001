package org.verisim.graph.schema;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The type of an attribute.
 *
 * @param choices the only values allowed, such as an enumeration's literals; empty if any will do
 * @param minimum the least number allowed, inclusive
 * @param maximum the greatest number allowed, inclusive
 * @param singlePrecision whether its numbers are rounded to 32 bits when a model is loaded
 * @param form what else the text of a value must satisfy, if anything
 */
public record DataType(
    String name,
    ValueKind kind,
    List<Object> choices,
    double minimum,
    double maximum,
    boolean singlePrecision,
    @Nullable TextForm form) {
  public static final DataType BOOLEAN =
      choice("EBoolean", ValueKind.BOOLEAN, List.of(false, true));
  public static final DataType INT =
      new DataType("EInt", ValueKind.INTEGER, List.of(), Integer.MIN_VALUE, Integer.MAX_VALUE);
  public static final DataType DOUBLE = of("EDouble", ValueKind.REAL);
  public static final DataType STRING = of("EString", ValueKind.STRING);

  public DataType(
      String name, ValueKind kind, List<Object> choices, double minimum, double maximum) {
    this(name, kind, choices, minimum, maximum, false, null);
  }

  /** A type that allows every value of its kind. */
  public static DataType of(String name, ValueKind kind) {
    return choice(name, kind, List.of());
  }

  /** A type that allows the listed values. */
  public static DataType choice(String name, ValueKind kind, List<?> values) {
    return new DataType(
        name, kind, List.copyOf(values), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** An enumeration whose literals are written as they are named. */
  public static DataType enumeration(String name, String... literals) {
    return choice(
        name,
        ValueKind.ENUM,
        IntStream.range(0, literals.length)
            .mapToObj(i -> new EnumLiteral(name, literals[i], literals[i], i))
            .toList());
  }

  /** Whether an attribute of this type can hold the value. */
  public boolean allows(Object value) {
    if (!choices.isEmpty()) {
      return choices.contains(value);
    }
    return fitsKind(value) && (form == null || form.accepts(text(value)));
  }

  /** Whether it has so many values that no model can use them up. */
  public boolean isPlentiful() {
    return choices.isEmpty() && form == null && maximum - minimum > Integer.MAX_VALUE;
  }

  /** A value as a model file spells it. */
  public String text(Object value) {
    if (value instanceof EnumLiteral literal) {
      return literal.text();
    } else if (!(value instanceof Double number) || !Double.isFinite(number)) {
      return value.toString();
    } else {
      String shortest = singlePrecision ? "" + number.floatValue() : number.toString();
      // Decimal types have no exponent.
      return shortest.contains("E") ? new BigDecimal(shortest).toPlainString() : shortest;
    }
  }

  private boolean fitsKind(Object value) {
    return switch (kind) {
      case BOOLEAN -> value instanceof Boolean;
      case INTEGER -> value instanceof Long number && number >= minimum && number <= maximum;
      case REAL -> value instanceof Double number && !(number < minimum || number > maximum);
      case STRING, OTHER -> value instanceof String;
      case ENUM -> false;
    };
  }
}
