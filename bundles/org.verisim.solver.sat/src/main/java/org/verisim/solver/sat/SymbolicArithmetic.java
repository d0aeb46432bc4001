package org.verisim.solver.sat;

import static org.verisim.solver.sat.BooleanCircuit.FALSE;
import static org.verisim.solver.sat.BooleanCircuit.TRUE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import kodkod.engine.bool.BooleanValue;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.query.expression.ExpressionEvaluator;

/**
 * Computes with values that may be {@link SymbolicValue}s. What their spans do not decide becomes a
 * free variable, the same one whenever the question is the same (predicate abstraction).
 *
 * <p>Invariant: the true answers of any real model, whose numbers are finite, satisfy all clauses
 * added here. So a refutation holds for all values, while a solution may be spurious.
 *
 * <p>Source: predicate abstraction (Graf and Saïdi 1997). Cost: a variable and a few clauses for
 * each distinct question.
 */
final class SymbolicArithmetic {
  /** The outcome of an expression that cannot be followed, and may even have no value. */
  private static final Object UNKNOWN = new Object();

  private final BooleanCircuit circuit;
  private final Map<List<?>, SymbolicValue> symbols = new HashMap<>();
  private final Map<List<?>, BooleanValue> answers = new HashMap<>();
  private final Map<SymbolicValue, TreeMap<Double, BooleanValue>> thresholds = new HashMap<>();
  private final Map<SymbolicValue, Map<Object, BooleanValue>> identities = new HashMap<>();

  SymbolicArithmetic(BooleanCircuit circuit) {
    this.circuit = circuit;
  }

  /** The value that the key names, which is a plain number if the span has only one. */
  Object value(List<?> key, @Nullable NumberInterval span) {
    Object point = span == null ? null : span.point();
    return point != null
        ? point
        : symbols.computeIfAbsent(Arrays.asList(key, span), it -> new SymbolicValue(span));
  }

  /** That two nodes or values are the same, as {@code equals} would say. */
  BooleanValue same(Object left, Object right) {
    if (left.equals(right) || !(left instanceof SymbolicValue || right instanceof SymbolicValue)) {
      return BooleanCircuit.constant(left.equals(right));
    }
    NumberInterval a = SymbolicValue.spanOf(left);
    NumberInterval b = SymbolicValue.spanOf(right);
    if (a != null && b != null && a.real() == b.real()) {
      return equalNumbers(left, a, right, b);
    }
    if (left instanceof SymbolicValue && right instanceof SymbolicValue) {
      return answer(List.of(Set.of(left, right)));
    }
    return left instanceof SymbolicValue symbol
        ? isConstant(symbol, right)
        : isConstant((SymbolicValue) right, left);
  }

  /** The values that an expression may have, each with the formula that it has it. */
  Map<Object, BooleanValue> evaluate(
      Expression expression, Function<Term.Variable, Object> values) {
    List<Object> inputs = expression.variables().stream().map(values).toList();
    Object result =
        inputs.stream().anyMatch(SymbolicValue.class::isInstance)
            ? compute(expression, values)
            : ExpressionEvaluator.evaluate(expression, values::apply);
    if (result instanceof BooleanValue truth) {
      Map<Object, BooleanValue> both = new LinkedHashMap<>();
      both.put(true, truth);
      both.put(false, circuit.not(truth));
      return both;
    }
    if (UNKNOWN.equals(result)) {
      return Map.of(value(List.of(expression, inputs), null), answer(List.of(expression, inputs)));
    }
    return result == null ? Map.of() : Map.of(result, TRUE);
  }

  /** A value, a formula for a truth value, or {@link #UNKNOWN}. */
  private Object compute(Expression expression, Function<Term.Variable, Object> values) {
    return expression.match(
        operand -> operand.term().match(values, Term.Constant::value),
        apply -> computeApplication(apply, values));
  }

  private Object computeApplication(
      Expression.Apply apply, Function<Term.Variable, Object> values) {
    List<Object> operands =
        apply.arguments().stream().map(argument -> compute(argument, values)).toList();
    if (operands.contains(UNKNOWN)) {
      return UNKNOWN;
    }
    if (operands.stream()
        .noneMatch(it -> it instanceof SymbolicValue || it instanceof BooleanValue)) {
      return Objects.requireNonNullElse(
          ExpressionEvaluator.apply(apply.operator(), operands), UNKNOWN);
    }
    return operands.size() > 2
        ? UNKNOWN
        : apply(apply.operator(), operands.get(0), operands.get(operands.size() - 1));
  }

  /** An operator with one operand gets it twice. */
  private Object apply(Operator operator, Object left, Object right) {
    NumberInterval a = SymbolicValue.spanOf(left);
    NumberInterval b = SymbolicValue.spanOf(right);
    if (a != null && b != null) {
      return applyToNumbers(operator, left, a, right, b);
    }
    BooleanValue p = truthOf(left);
    BooleanValue q = truthOf(right);
    if (p != null && q != null) {
      return switch (operator) {
        case AND -> circuit.and(p, q);
        case OR -> circuit.or(p, q);
        case NOT -> circuit.not(p);
        default -> UNKNOWN;
      };
    }
    if (a != null || b != null || p != null || q != null) {
      return UNKNOWN;
    }
    return switch (operator) {
      case EQUAL ->
          isText(left) || isText(right)
              ? same(left, right)
              : answer(List.of(operator, left, right));
      case NOT_EQUAL -> circuit.not((BooleanValue) apply(Operator.EQUAL, left, right));
      case LENGTH -> value(List.of(operator, left), NumberInterval.from(0));
      case IS_EMPTY -> same(left, "");
      case CONTAINS, STARTS_WITH, ENDS_WITH -> answer(List.of(operator, left, right));
      default -> UNKNOWN;
    };
  }

  private Object applyToNumbers(
      Operator operator, Object left, NumberInterval a, Object right, NumberInterval b) {
    return switch (operator) {
      case LESS -> less(left, a, right, b);
      case GREATER -> less(right, b, left, a);
      case LESS_OR_EQUAL -> circuit.not(less(right, b, left, a));
      case GREATER_OR_EQUAL -> circuit.not(less(left, a, right, b));
      case EQUAL -> equalNumbers(left, a, right, b);
      case NOT_EQUAL -> circuit.not(equalNumbers(left, a, right, b));
      case NEGATE -> apply(Operator.SUBTRACT, 0L, left);
      default -> {
        NumberInterval span = a.apply(operator, b);
        yield span == null ? UNKNOWN : value(List.of(operator, left, right), span);
      }
    };
  }

  private BooleanValue equalNumbers(Object left, NumberInterval a, Object right, NumberInterval b) {
    return circuit.not(circuit.or(less(left, a, right, b), less(right, b, left, a)));
  }

  private BooleanValue less(Object left, NumberInterval a, Object right, NumberInterval b) {
    if (left.equals(right) || a.low() >= b.high() || a.high() < b.low()) {
      return BooleanCircuit.constant(!left.equals(right) && a.high() < b.low());
    }
    if (left instanceof SymbolicValue symbol && b.point() != null) {
      return atMost(symbol, a.real(), Math.nextDown(b.low()));
    }
    if (right instanceof SymbolicValue symbol && a.point() != null) {
      return circuit.not(atMost(symbol, b.real(), a.low()));
    }
    BooleanValue less = answer(List.of(Operator.LESS, left, right));
    circuit.imply(less, circuit.not(answer(List.of(Operator.LESS, right, left))));
    return less;
  }

  /** Each threshold of a symbol implies the next greater one. */
  private BooleanValue atMost(SymbolicValue symbol, boolean real, double limit) {
    TreeMap<Double, BooleanValue> known = thresholds.computeIfAbsent(symbol, it -> new TreeMap<>());
    double key = (real ? limit : Math.floor(limit)) + 0.0;
    BooleanValue atMost = known.get(key);
    if (atMost == null) {
      atMost = circuit.variable();
      circuit.imply(known.lowerKey(key) == null ? FALSE : known.lowerEntry(key).getValue(), atMost);
      circuit.imply(
          atMost, known.higherKey(key) == null ? TRUE : known.higherEntry(key).getValue());
      known.put(key, atMost);
    }
    return atMost;
  }

  /** A symbol is at most one of the constants. */
  private BooleanValue isConstant(SymbolicValue symbol, Object constant) {
    Map<Object, BooleanValue> known =
        identities.computeIfAbsent(symbol, it -> new LinkedHashMap<>());
    BooleanValue is = known.get(constant);
    if (is == null) {
      is = circuit.variable();
      circuit.imply(is, circuit.not(circuit.any(known.values())));
      known.put(constant, is);
    }
    return is;
  }

  private BooleanValue answer(List<?> question) {
    return answers.computeIfAbsent(question, it -> circuit.variable());
  }

  private static boolean isText(Object value) {
    return value instanceof String;
  }

  private static @Nullable BooleanValue truthOf(Object value) {
    if (value instanceof Boolean truth) {
      return BooleanCircuit.constant(truth);
    }
    return value instanceof BooleanValue formula ? formula : null;
  }
}
