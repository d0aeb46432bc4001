package org.verisim.query.expression;

import org.jspecify.annotations.Nullable;
import org.verisim.query.Operator;

/** The operators over numbers. A whole number never wraps round: past 64 bits it becomes a real. */
final class NumberOperators {
  private NumberOperators() {}

  static @Nullable Object unary(Operator operator, long a) {
    return switch (operator) {
      case NEGATE -> binary(Operator.SUBTRACT, 0L, a);
      case ABS -> a < 0 ? binary(Operator.SUBTRACT, 0L, a) : Long.valueOf(a);
      case TO_INTEGER, ROUND -> a;
      default -> unary(operator, (double) a);
    };
  }

  static @Nullable Object unary(Operator operator, double a) {
    return switch (operator) {
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case TO_INTEGER -> (long) a;
      case TO_REAL -> a;
      case SQRT -> Math.sqrt(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case ROUND -> Math.round(a);
      default -> null;
    };
  }

  static @Nullable Object binary(Operator operator, long a, long b) {
    try {
      return switch (operator) {
        case EQUAL -> a == b;
        case NOT_EQUAL -> a != b;
        case LESS -> a < b;
        case LESS_OR_EQUAL -> a <= b;
        case GREATER -> a > b;
        case GREATER_OR_EQUAL -> a >= b;
        case ADD -> Math.addExact(a, b);
        case SUBTRACT -> Math.subtractExact(a, b);
        case MULTIPLY -> Math.multiplyExact(a, b);
        case DIVIDE ->
            b == 0 ? null : b == -1 ? Long.valueOf(Math.negateExact(a)) : Long.valueOf(a / b);
        case REMAINDER -> b == 0 ? null : Long.valueOf(a % b);
        case MIN -> Math.min(a, b);
        case MAX -> Math.max(a, b);
        default -> binary(operator, (double) a, (double) b);
      };
    } catch (ArithmeticException overflow) {
      return binary(operator, (double) a, (double) b);
    }
  }

  static @Nullable Object binary(Operator operator, double a, double b) {
    return switch (operator) {
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_OR_EQUAL -> a >= b;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case POW -> StrictMath.pow(a, b);
      default -> null;
    };
  }
}
