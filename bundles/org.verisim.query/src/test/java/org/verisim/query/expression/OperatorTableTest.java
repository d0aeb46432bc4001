package org.verisim.query.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Term;

/** Holds each operator to what Java computes, and the inferred kind to the computed value. */
class OperatorTableTest {
  private record Row(Object expected, Operator operator, List<Object> arguments) {}

  private static final List<Row> ROWS =
      Stream.of(
              logic(),
              text(),
              wholeNumbers(-7, 2),
              wholeNumbers(3, 3),
              reals(-2.5, 2),
              reals(6.25, 1.5))
          .flatMap(List::stream)
          .toList();

  @Test
  void everyOperatorComputesWhatJavaDoes() {
    for (Row row : ROWS) {
      assertEquals(
          row.expected(),
          ExpressionEvaluator.apply(row.operator(), row.arguments()),
          row::toString);
      assertEquals(
          row.expected(),
          ExpressionEvaluator.evaluate(overConstants(row), variable -> ""),
          row::toString);
    }
    assertEquals(
        Set.of(Operator.values()), ROWS.stream().map(Row::operator).collect(Collectors.toSet()));
  }

  @Test
  void inferredKindIsThatOfTheValue() {
    Map<Class<?>, ValueKind> kinds =
        Map.of(
            Long.class,
            ValueKind.INTEGER,
            Double.class,
            ValueKind.REAL,
            Boolean.class,
            ValueKind.BOOLEAN,
            String.class,
            ValueKind.STRING);
    Term.Variable result = new Term.Variable("result");
    for (Row row : ROWS) {
      assertEquals(
          kinds.get(row.expected().getClass()),
          ValueKinds.ofVariables(List.of(new Literal.Eval(overConstants(row), result))).get(result),
          row::toString);
    }
  }

  @Test
  void whatJavaWouldRefuseHasNoValue() {
    assertNull(ExpressionEvaluator.apply(Operator.NOT, List.of(1L)));
    assertNull(ExpressionEvaluator.apply(Operator.NEGATE, List.of("a")));
    assertNull(ExpressionEvaluator.apply(Operator.AND, List.of(1.0, 2.0)));
    assertNull(ExpressionEvaluator.apply(Operator.LESS, List.of(true, false)));
    assertNull(ExpressionEvaluator.apply(Operator.SUBTRACT, List.of("a", "b")));
    assertNull(ExpressionEvaluator.apply(Operator.REMAINDER, List.of(1L, 0L)));
    assertNull(ExpressionEvaluator.apply(Operator.MATCHES, List.of("a", "(")));
    assertNull(ExpressionEvaluator.apply(Operator.IF, List.of(1L, 2L, 3L)));
  }

  private static List<Row> logic() {
    return List.of(
        row(false, Operator.AND, true, false),
        row(false, Operator.AND, false, true),
        row(true, Operator.OR, false, true),
        row(false, Operator.OR, false, false),
        row(false, Operator.NOT, true),
        row("x", Operator.IF, true, "x", "y"),
        row(2L, Operator.IF, false, 1L, 2L),
        row(true, Operator.NOT_EQUAL, true, false));
  }

  private static List<Row> text() {
    String a = " Graph ";
    String b = "ra";
    return List.of(
        row((long) a.length(), Operator.LENGTH, a),
        row(a.isEmpty(), Operator.IS_EMPTY, a),
        row(" GRAPH ", Operator.TO_UPPER_CASE, a),
        row(" graph ", Operator.TO_LOWER_CASE, a),
        row(a.trim(), Operator.TRIM, a),
        row(a.contains(b), Operator.CONTAINS, a, b),
        row(a.startsWith(b), Operator.STARTS_WITH, a, b),
        row(a.endsWith("h "), Operator.ENDS_WITH, a, "h "),
        row((long) a.indexOf(b), Operator.INDEX_OF, a, b),
        row(b.matches("r."), Operator.MATCHES, b, "r."),
        row(a.substring(1, 3), Operator.SUBSTRING, a, 1L, 3L),
        row(a + 1, Operator.ADD, a, 1L),
        row("1.5", Operator.TO_STRING, 1.5),
        row(false, Operator.LESS, b, b),
        row(true, Operator.LESS_OR_EQUAL, b, b),
        row(true, Operator.GREATER, b, a),
        row(false, Operator.GREATER_OR_EQUAL, a, b));
  }

  private static List<Row> wholeNumbers(long a, long b) {
    return List.of(
        row(a == b, Operator.EQUAL, a, b),
        row(a != b, Operator.NOT_EQUAL, a, b),
        row(a < b, Operator.LESS, a, b),
        row(a <= b, Operator.LESS_OR_EQUAL, a, b),
        row(a > b, Operator.GREATER, a, b),
        row(a >= b, Operator.GREATER_OR_EQUAL, a, b),
        row(a + b, Operator.ADD, a, b),
        row(a - b, Operator.SUBTRACT, a, b),
        row(a * b, Operator.MULTIPLY, a, b),
        row(a / b, Operator.DIVIDE, a, b),
        row(a % b, Operator.REMAINDER, a, b),
        row(Math.min(a, b), Operator.MIN, a, b),
        row(Math.max(a, b), Operator.MAX, a, b),
        row(-a, Operator.NEGATE, a),
        row(Math.abs(a), Operator.ABS, a),
        row(a, Operator.ROUND, a),
        row(a, Operator.TO_INTEGER, a),
        row((double) a, Operator.TO_REAL, a),
        row(Math.pow((double) a, (double) b), Operator.POW, a, b));
  }

  private static List<Row> reals(double a, double b) {
    return List.of(
        row(a == b, Operator.EQUAL, a, b),
        row(a != b, Operator.NOT_EQUAL, a, b),
        row(a < b, Operator.LESS, a, b),
        row(a <= b, Operator.LESS_OR_EQUAL, a, b),
        row(a > b, Operator.GREATER, a, b),
        row(a >= b, Operator.GREATER_OR_EQUAL, a, b),
        row(a + b, Operator.ADD, a, b),
        row(a - b, Operator.SUBTRACT, a, b),
        row(a * b, Operator.MULTIPLY, a, b),
        row(a / b, Operator.DIVIDE, a, b),
        row(a % b, Operator.REMAINDER, a, b),
        row(Math.min(a, b), Operator.MIN, a, b),
        row(Math.max(a, b), Operator.MAX, a, b),
        row(-a, Operator.NEGATE, a),
        row(Math.abs(a), Operator.ABS, a),
        row(Math.round(a), Operator.ROUND, a),
        row((long) a, Operator.TO_INTEGER, a),
        row(Math.floor(a), Operator.FLOOR, a),
        row(Math.ceil(a), Operator.CEIL, a),
        row(Math.sqrt(b), Operator.SQRT, b));
  }

  private static Row row(Object expected, Operator operator, Object... arguments) {
    return new Row(expected, operator, List.of(arguments));
  }

  private static Expression overConstants(Row row) {
    return new Expression.Apply(
        row.operator(),
        row.arguments().stream()
            .<Expression>map(value -> new Expression.Operand(new Term.Constant(value)))
            .toList());
  }
}
