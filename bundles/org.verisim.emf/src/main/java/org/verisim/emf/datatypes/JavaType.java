package org.verisim.emf.datatypes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.ValueKind;

/**
 * The Java classes whose text form is known. EMF would call the constructor of any class that a
 * metamodel names; we never let it, because that could have effects, such as creating a file.
 */
enum JavaType {
  BOOLEAN(ValueKind.BOOLEAN, 0, "boolean", "java.lang.Boolean"),
  BYTE(ValueKind.INTEGER, Byte.MAX_VALUE, "byte", "java.lang.Byte"),
  SHORT(ValueKind.INTEGER, Short.MAX_VALUE, "short", "java.lang.Short"),
  INT(ValueKind.INTEGER, Integer.MAX_VALUE, "int", "java.lang.Integer"),
  LONG(ValueKind.INTEGER, 0, "long", "java.lang.Long", "java.math.BigInteger"),
  FLOAT(ValueKind.REAL, 0, "float", "java.lang.Float"),
  DOUBLE(ValueKind.REAL, 0, "double", "java.lang.Double", "java.math.BigDecimal"),
  STRING(ValueKind.STRING, 0, "java.lang.String"),
  CHARACTER(ValueKind.OTHER, 0, "char", "java.lang.Character"),
  DATE(ValueKind.OTHER, 0, "java.util.Date"),
  LINK(ValueKind.OTHER, 0, "java.net.URI", "java.net.URL"),
  TEXT(
      ValueKind.OTHER,
      0,
      "java.io.File",
      "java.util.Locale",
      "java.lang.StringBuilder",
      "java.lang.StringBuffer");

  private final ValueKind kind;
  private final int limit;
  private final String classNames;

  JavaType(ValueKind kind, int limit, String... classNames) {
    this.kind = kind;
    this.limit = limit;
    this.classNames = String.join(" ", classNames);
  }

  static @Nullable JavaType named(@Nullable String className) {
    for (JavaType type : values()) {
      if (className != null && List.of(type.classNames.split(" ")).contains(className)) {
        return type;
      }
    }
    return null;
  }

  ValueKind kind() {
    return kind;
  }

  double minimum() {
    return limit == 0 ? Double.NEGATIVE_INFINITY : -1.0 - limit;
  }

  double maximum() {
    return limit == 0 ? Double.POSITIVE_INFINITY : limit;
  }
}
