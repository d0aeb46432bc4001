package org.verisim.solver.sat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Operator;

/**
 * The numbers from one to another, inclusive. Arithmetic on intervals covers every result of the
 * arithmetic on their members, since rounding keeps order.
 *
 * <p>Source: interval arithmetic (Moore 1966). Invariant: a result lies within the computed
 * interval. Cost: constant.
 */
record NumberInterval(double low, double high, boolean real) {
  /** Up to here, a double holds every whole number exactly. */
  static final double EXACT = 0x1p52;

  NumberInterval {
    low =
        Double.isNaN(low) || (!real && low < -EXACT)
            ? Double.NEGATIVE_INFINITY
            : real ? low : Math.min(low, EXACT - 1);
    high =
        Double.isNaN(high) || (!real && high > EXACT)
            ? Double.POSITIVE_INFINITY
            : real ? high : Math.max(high, 1 - EXACT);
  }

  static NumberInterval of(Number number) {
    return new NumberInterval(
        number.doubleValue() + 0.0, number.doubleValue() + 0.0, number instanceof Double);
  }

  static NumberInterval from(long low) {
    return new NumberInterval((double) low, Double.POSITIVE_INFINITY, false);
  }

  /** Its only member, if it has just one. */
  @Nullable Object point() {
    if (low != high) {
      return null;
    }
    return real ? (Object) (low + 0.0) : (Object) (long) low;
  }

  /** The span of a total operator on numbers; null for any other operator. */
  @Nullable NumberInterval apply(Operator operator, NumberInterval other) {
    boolean anyReal = real || other.real;
    return switch (operator) {
      case ADD -> new NumberInterval(low + other.low, high + other.high, anyReal);
      case SUBTRACT -> new NumberInterval(low - other.high, high - other.low, anyReal);
      case MULTIPLY -> {
        double[] ends = {low * other.low, low * other.high, high * other.low, high * other.high};
        DoubleSummaryStatistics all = Arrays.stream(ends).summaryStatistics();
        yield new NumberInterval(all.getMin(), all.getMax(), anyReal);
      }
      case MIN -> new NumberInterval(Math.min(low, other.low), Math.min(high, other.high), anyReal);
      case MAX -> new NumberInterval(Math.max(low, other.low), Math.max(high, other.high), anyReal);
      default -> null;
    };
  }
}
