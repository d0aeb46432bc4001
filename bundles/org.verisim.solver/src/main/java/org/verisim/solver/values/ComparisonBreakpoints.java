package org.verisim.solver.values;

import java.util.Collection;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Expression;
import org.verisim.query.Operator;

/**
 * Finds the values of one number at which the comparisons of an expression change their outcome.
 *
 * <p>It uses the secant method and bisection on the gap between a comparison's sides. A linear gap
 * costs three evaluations, and any other a number logarithmic in the range.
 */
final class ComparisonBreakpoints {
  private static final Set<Operator> COMPARISONS =
      Set.of(
          Operator.EQUAL,
          Operator.NOT_EQUAL,
          Operator.LESS,
          Operator.LESS_OR_EQUAL,
          Operator.GREATER,
          Operator.GREATER_OR_EQUAL);
  private static final double SECANT_STEP = 1024;
  private static final double FARTHEST = 1e13;

  /** Evaluates a part of the expression with the number set to a value. */
  interface Evaluation {
    @Nullable Object of(Expression part, Object number);
  }

  private final boolean whole;
  private final Evaluation evaluation;

  ComparisonBreakpoints(boolean whole, Evaluation evaluation) {
    this.whole = whole;
    this.evaluation = evaluation;
  }

  /** Adds the breakpoints, searching outward from a value. */
  void collect(Expression expression, double around, Collection<Double> found) {
    if (expression instanceof Expression.Apply apply) {
      if (COMPARISONS.contains(apply.operator())) {
        solve(x -> gap(apply, x), around, found);
      }
      apply.arguments().forEach(argument -> collect(argument, around, found));
    }
  }

  private double gap(Expression.Apply comparison, double x) {
    Object number = whole ? (Object) Math.round(x) : (Object) x;
    return evaluation.of(comparison.arguments().get(0), number) instanceof Number left
            && evaluation.of(comparison.arguments().get(1), number) instanceof Number right
        ? left.doubleValue() - right.doubleValue()
        : Double.NaN;
  }

  /** One secant step where the gap is linear; else bisection between ever farther probes. */
  private void solve(DoubleUnaryOperator gap, double around, Collection<Double> found) {
    double here = gap.applyAsDouble(around);
    double slope = (gap.applyAsDouble(around + SECANT_STEP) - here) / SECANT_STEP;
    double behind = gap.applyAsDouble(around - SECANT_STEP - 1);
    if (Double.isNaN(here) && Double.isNaN(behind)) {
      return;
    }
    if (Math.abs(behind - (here - slope * (SECANT_STEP + 1))) <= 1e-9 * (1 + Math.abs(behind))) {
      if (slope != 0) {
        found.add(around - here / slope);
      }
      return;
    }
    for (int direction = -1; direction <= 1; direction += 2) {
      double near = around;
      double nearGap = here;
      for (double step = whole ? 1 : 1.0 / 64;
          step < FARTHEST;
          step *= step < SECANT_STEP ? 2 : 16) {
        double far = around + direction * step;
        double farGap = gap.applyAsDouble(far);
        if (Math.signum(farGap) != Math.signum(nearGap) && !Double.isNaN(farGap + nearGap)) {
          found.add(bisect(gap, near, far, Math.signum(nearGap)));
          if (step > SECANT_STEP) {
            break;
          }
        }
        near = far;
        nearGap = farGap;
      }
    }
  }

  private double bisect(DoubleUnaryOperator gap, double from, double to, double signAtFrom) {
    double inside = from;
    double outside = to;
    for (int i = 0;
        i < 64 && Math.abs(outside - inside) > (whole ? 1 : 1e-12 * Math.abs(outside));
        i++) {
      double middle = whole ? Math.floor((inside + outside) / 2) : (inside + outside) / 2;
      if (Math.signum(gap.applyAsDouble(middle)) == signAtFrom) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return signAtFrom == 0 ? inside : outside;
  }
}
