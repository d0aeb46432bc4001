package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.ValueKind;

/** The data types of Ecore and Java that a query can name without any attribute having them. */
public final class BuiltInTypes {
  private static final Map<String, ValueKind> JAVA = new LinkedHashMap<>();
  private static final Map<String, ValueKind> ECORE = new LinkedHashMap<>();

  static {
    add(JAVA, ValueKind.BOOLEAN, "Boolean");
    add(JAVA, ValueKind.INTEGER, "Byte Short Integer Long BigInteger");
    add(JAVA, ValueKind.REAL, "Float Double BigDecimal");
    add(JAVA, ValueKind.STRING, "String");
    add(JAVA, ValueKind.OTHER, "Date");
    add(ECORE, ValueKind.BOOLEAN, "EBoolean EBooleanObject");
    add(ECORE, ValueKind.INTEGER, "EByte EByteObject EShort EShortObject EInt EIntegerObject");
    add(ECORE, ValueKind.INTEGER, "ELong ELongObject EBigInteger");
    add(ECORE, ValueKind.REAL, "EFloat EFloatObject EDouble EDoubleObject EBigDecimal");
    add(ECORE, ValueKind.STRING, "EString");
    add(ECORE, ValueKind.OTHER, "EDate");
  }

  private BuiltInTypes() {}

  private static void add(Map<String, ValueKind> table, ValueKind kind, String names) {
    for (String name : names.split(" ", -1)) {
      table.put(name, kind);
    }
  }

  public static Set<String> javaNames() {
    return Collections.unmodifiableSet(JAVA.keySet());
  }

  /** A name without the package, if that is one of Java's own. */
  static String simple(String javaName) {
    return Stream.of("java.lang.", "java.math.", "java.util.")
        .filter(javaName::startsWith)
        .map(prefix -> javaName.substring(prefix.length()))
        .findFirst()
        .orElse(javaName);
  }

  static Optional<VariableType.Data> java(String name) {
    return Optional.ofNullable(JAVA.get(simple(name))).map(kind -> data(simple(name), kind));
  }

  static List<VariableType> ecore() {
    List<VariableType> types = new ArrayList<>(List.of(new VariableType.Node(null)));
    ECORE.forEach((name, kind) -> types.add(data(name, kind)));
    return types;
  }

  private static VariableType.Data data(String name, ValueKind kind) {
    return new VariableType.Data(
        DataType.choice(name, kind, VariableType.of(kind).dataType().choices()));
  }
}
