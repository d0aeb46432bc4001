package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Operator;

/** The operators, functions and methods of expressions, by their names and argument types. */
public final class VqlFunctions {
  private static final Map<String, List<Signature>> TABLE = new LinkedHashMap<>();
  private static final Map<String, Object> CONSTANTS =
      Map.of(
          "Math.PI", Math.PI,
          "Math.E", Math.E,
          "Integer.MAX_VALUE", (long) Integer.MAX_VALUE,
          "Integer.MIN_VALUE", (long) Integer.MIN_VALUE,
          "Long.MAX_VALUE", Long.MAX_VALUE,
          "Long.MIN_VALUE", Long.MIN_VALUE,
          "Double.MAX_VALUE", Double.MAX_VALUE,
          "Boolean.TRUE", true,
          "Boolean.FALSE", false);

  /**
   * One meaning of a name.
   *
   * @param parameters a letter for each: Boolean, Integer, Real, String, Enum, Other, or ? for any
   */
  record Signature(Operator operator, String parameters, ValueKind result) {
    /** A whole number will do for a real one. */
    boolean accepts(List<ValueKind> kinds) {
      return kinds.size() == parameters.length()
          && IntStream.range(0, kinds.size())
              .allMatch(i -> accepts(parameters.charAt(i), kinds.get(i)));
    }

    private static boolean accepts(char letter, ValueKind kind) {
      return letter == '?'
          || letter == kind.name().charAt(0)
          || (letter == 'R' && kind == ValueKind.INTEGER);
    }
  }

  static {
    String arithmetic = "II:I RR:R";
    String order = "RR:B SS:B";
    String equality = order + " BB:B EE:B OO:B";
    add(Operator.AND, "&&", "BB:B");
    add(Operator.OR, "||", "BB:B");
    add(Operator.NOT, "!", "B:B");
    add(Operator.IF, "if", "BII:I BRR:R BSS:S BBB:B BEE:E BOO:O");
    add(Operator.EQUAL, "== === .equals", equality);
    add(Operator.NOT_EQUAL, "!= !==", equality);
    add(Operator.LESS, "<", order);
    add(Operator.LESS_OR_EQUAL, "<=", order);
    add(Operator.GREATER, ">", order);
    add(Operator.GREATER_OR_EQUAL, ">=", order);
    add(Operator.ADD, "+", arithmetic + " S?:S ?S:S");
    add(Operator.ADD, ".concat", "SS:S");
    add(Operator.SUBTRACT, "-", arithmetic);
    add(Operator.NEGATE, "-", "I:I R:R");
    add(Operator.MULTIPLY, "*", arithmetic);
    add(Operator.DIVIDE, "/", arithmetic);
    add(Operator.REMAINDER, "%", arithmetic);
    add(Operator.TO_INTEGER, ".intValue .longValue", "R:I");
    add(Operator.TO_REAL, ".doubleValue .floatValue", "R:R");
    add(Operator.TO_STRING, ".toString String.valueOf", "?:S");
    add(Operator.ABS, "Math.abs", "I:I R:R");
    add(Operator.MIN, "Math.min", arithmetic);
    add(Operator.MAX, "Math.max", arithmetic);
    add(Operator.POW, "Math.pow **", "RR:R");
    add(Operator.SQRT, "Math.sqrt", "R:R");
    add(Operator.FLOOR, "Math.floor", "R:R");
    add(Operator.CEIL, "Math.ceil", "R:R");
    add(Operator.ROUND, "Math.round", "R:I");
    add(Operator.LENGTH, ".length", "S:I");
    add(Operator.IS_EMPTY, ".isEmpty .empty .isNullOrEmpty .nullOrEmpty", "S:B");
    add(Operator.CONTAINS, ".contains", "SS:B");
    add(Operator.STARTS_WITH, ".startsWith", "SS:B");
    add(Operator.ENDS_WITH, ".endsWith", "SS:B");
    add(Operator.MATCHES, ".matches", "SS:B");
    add(Operator.TO_UPPER_CASE, ".toUpperCase", "S:S");
    add(Operator.TO_LOWER_CASE, ".toLowerCase", "S:S");
    add(Operator.TRIM, ".trim", "S:S");
    add(Operator.SUBSTRING, ".substring", "SI:S SII:S");
    add(Operator.INDEX_OF, ".indexOf", "SS:I");
  }

  private VqlFunctions() {}

  private static void add(Operator operator, String names, String signatures) {
    for (String signature : signatures.split(" ", -1)) {
      int colon = signature.indexOf(':');
      ValueKind result = ValueKind.values()["BIRSEO".indexOf(signature.charAt(colon + 1))];
      for (String name : names.split(" ", -1)) {
        TABLE
            .computeIfAbsent(name, first -> new ArrayList<>())
            .add(new Signature(operator, signature.substring(0, colon), result));
      }
    }
  }

  static List<Signature> named(String name) {
    return TABLE.getOrDefault(name, List.of());
  }

  /** The functions of a class such as {@code Math}; the methods of values for an empty name. */
  public static List<String> membersOf(String owner) {
    return Stream.concat(TABLE.keySet().stream(), CONSTANTS.keySet().stream().sorted())
        .filter(name -> name.startsWith(owner + "."))
        .map(name -> name.substring(owner.length() + 1))
        .toList();
  }

  static Optional<Object> constant(String name) {
    return Optional.ofNullable(CONSTANTS.get(BuiltInTypes.simple(name)));
  }

  static boolean knowsClass(String name) {
    return BuiltInTypes.simple(name).equals("Math") || BuiltInTypes.java(name).isPresent();
  }

  static String refusal(String what) {
    return what
        + " is not supported, since queries cannot call into Java; use operators, Math functions and String methods";
  }
}
