package org.verisim.query.expression;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.Term;

/**
 * Computes expressions over values held as {@code ValueKind} describes. Null stands for no value:
 * where Java would throw, or where an operand is of the wrong kind. Safe on any thread.
 */
public final class ExpressionEvaluator {
  private ExpressionEvaluator() {}

  /** Gives each variable its value. It is its own visitor, so that evaluating allocates none. */
  @FunctionalInterface
  public interface Valuation
      extends Function<Term.Variable, Object>, Expression.Visitor<@Nullable Object> {
    @Override
    default Object visit(Expression.Operand operand) {
      return operand.term().match(this, Term.Constant::value);
    }

    @Override
    @SuppressWarnings("NullAway") // It does not read the nullness of type arguments.
    default @Nullable Object visit(Expression.Apply apply) {
      return compute(apply, this);
    }
  }

  /** The expression's value. {@code &&}, {@code ||} and {@code if} skip what Java skips. */
  public static @Nullable Object evaluate(Expression expression, Valuation values) {
    Object result = expression.accept(values);
    // Results are compared with equals, which tells -0.0 from 0.0.
    return result instanceof Double real && real == 0 ? (Object) 0.0 : result;
  }

  /** The operator's value, with a method's receiver as the first argument. */
  public static @Nullable Object apply(Operator operator, List<Object> arguments) {
    return switch (arguments.size()) {
      case 1 -> unary(operator, arguments.get(0));
      case 2 -> binary(operator, arguments.get(0), arguments.get(1));
      case 3 -> ternary(operator, arguments.get(0), arguments.get(1), arguments.get(2));
      default -> null;
    };
  }

  private static @Nullable Object compute(Expression.Apply apply, Valuation values) {
    Operator operator = apply.operator();
    List<Expression> arguments = apply.arguments();
    Object first = arguments.get(0).accept(values);
    if (first == null) {
      return null;
    }
    if (arguments.size() == 1) {
      return unary(operator, first);
    }
    if (first instanceof Boolean truth) {
      if (operator == Operator.IF) {
        return arguments.get(truth ? 1 : 2).accept(values);
      }
      if (operator == (truth ? Operator.OR : Operator.AND)) {
        return truth;
      }
    }
    Object second = arguments.get(1).accept(values);
    if (second == null) {
      return null;
    }
    if (arguments.size() == 2) {
      return binary(operator, first, second);
    }
    Object third = arguments.get(2).accept(values);
    return third == null ? null : ternary(operator, first, second, third);
  }

  private static @Nullable Object unary(Operator operator, Object operand) {
    if (operator == Operator.TO_STRING) {
      return operand.toString();
    }
    if (operand instanceof Long whole) {
      return NumberOperators.unary(operator, whole.longValue());
    }
    if (operand instanceof Double real) {
      return NumberOperators.unary(operator, real.doubleValue());
    }
    if (operand instanceof String text) {
      return TextOperators.unary(operator, text);
    }
    return operator == Operator.NOT && operand instanceof Boolean truth ? (Object) !truth : null;
  }

  private static @Nullable Object binary(Operator operator, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return NumberOperators.binary(operator, a.longValue(), b.longValue());
    }
    if (left instanceof Number a && right instanceof Number b) {
      return NumberOperators.binary(operator, a.doubleValue(), b.doubleValue());
    }
    if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      return left.equals(right) == (operator == Operator.EQUAL);
    }
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case AND -> a && b;
        case OR -> a || b;
        default -> null;
      };
    }
    if (operator == Operator.ADD) {
      return left instanceof String || right instanceof String ? "" + left + right : null;
    }
    if (left instanceof String text && right instanceof String other) {
      return TextOperators.binary(operator, text, other);
    }
    return left instanceof String text
        ? ternary(operator, text, right, (long) text.length())
        : null;
  }

  private static @Nullable Object ternary(
      Operator operator, Object first, Object second, Object third) {
    if (operator == Operator.IF && first instanceof Boolean truth) {
      return truth ? second : third;
    }
    if (operator == Operator.SUBSTRING
        && first instanceof String text
        && second instanceof Long from
        && third instanceof Long to) {
      return from >= 0 && from <= to && to <= text.length()
          ? text.substring(from.intValue(), to.intValue())
          : null;
    }
    return null;
  }
}
