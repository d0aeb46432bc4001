package org.verisim.emf.datatypes;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.EnumLiteral;

/** Reads attribute values from the text of a model file. */
public final class LiteralParser {
  private LiteralParser() {}

  /**
   * The value, or null if the text is none of the type's kind. Ranges and facets are not checked.
   */
  public static @Nullable Object parse(DataType type, String text) {
    try {
      return switch (type.kind()) {
        case STRING, OTHER -> text;
        case BOOLEAN -> truth(text.strip());
        case INTEGER -> whole(text.strip());
        case REAL -> real(text.strip().replace("INF", "Infinity"), type.singlePrecision());
        case ENUM -> literal(type, text);
      };
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  private static @Nullable Object truth(String text) {
    if (text.equalsIgnoreCase("true") || text.equals("1")) {
      return true;
    }
    return (text.equalsIgnoreCase("false") || text.equals("0")) ? false : null;
  }

  /** Numbers beyond 64 bits are held as the nearest that fits. */
  private static long whole(String text) {
    if (text.length() < 19) {
      return Long.parseLong(text);
    }
    return new BigInteger(text)
        .max(BigInteger.valueOf(Long.MIN_VALUE))
        .min(BigInteger.valueOf(Long.MAX_VALUE))
        .longValue();
  }

  private static double real(String text, boolean singlePrecision) {
    return singlePrecision ? Float.parseFloat(text) : Double.parseDouble(text);
  }

  private static @Nullable Object literal(DataType type, String text) {
    for (Object choice : type.choices()) {
      if (((EnumLiteral) choice).text().equals(text)) {
        return choice;
      }
    }
    return null;
  }
}
