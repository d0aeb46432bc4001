package org.verisim.query.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.Term;

class ExpressionEvaluatorTest {
  @Test
  void wholeNumbersDivideAsInJava() {
    assertEquals(-3L, apply(Operator.DIVIDE, -7L, 2L));
    assertEquals(-1L, apply(Operator.REMAINDER, -7L, 2L));
    assertEquals(-3.5, apply(Operator.DIVIDE, -7L, 2.0));
    assertNull(apply(Operator.DIVIDE, 1L, 0L));
  }

  @Test
  void resultsKeepTheirKind() {
    assertEquals(5L, apply(Operator.ADD, 2L, 3L));
    assertEquals(2L, apply(Operator.ABS, -2L));
    assertEquals(2L, apply(Operator.TO_INTEGER, 2.9));
    assertEquals(8.0, apply(Operator.POW, 2L, 3L));
    assertEquals(true, apply(Operator.EQUAL, 1L, 1.0));
  }

  @Test
  void overflowDoesNotWrapRound() {
    assertEquals(0x1p64, apply(Operator.MULTIPLY, 1L << 32, 1L << 32));
  }

  @Test
  void stringsHaveTheirMethods() {
    assertEquals("a1", apply(Operator.ADD, "a", 1L));
    assertEquals(true, apply(Operator.LESS, "a", "b"));
    assertEquals(false, apply(Operator.MATCHES, "ab1", "[a-z]+"));
    assertEquals("bc", apply(Operator.SUBSTRING, "abc", 1L));
    assertNull(apply(Operator.SUBSTRING, "abc", 1L, 4L));
  }

  @Test
  void guardSparesADivisionByZero() {
    Expression zero = new Expression.Operand(new Term.Variable("x"));
    Expression failing = new Expression.Apply(Operator.DIVIDE, List.of(zero, zero));
    Expression isZero = new Expression.Apply(Operator.EQUAL, List.of(zero, zero));
    assertEquals(
        true,
        ExpressionEvaluator.evaluate(
            new Expression.Apply(Operator.OR, List.of(isZero, failing)), x -> 0L));
    assertNull(
        ExpressionEvaluator.evaluate(
            new Expression.Apply(Operator.AND, List.of(isZero, failing)), x -> 0L));
  }

  private static Object apply(Operator operator, Object... arguments) {
    return ExpressionEvaluator.apply(operator, List.of(arguments));
  }
}
