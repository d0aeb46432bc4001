package org.verisim.query.incremental;

import java.math.BigDecimal;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Aggregator;

/**
 * The running result of an aggregate, to which values come and from which they go.
 *
 * <p>Source: our own. Invariant: removing a value restores the result exactly. Cost: constant for
 * each value; logarithmic for a minimum or maximum.
 */
final class RunningFold {
  private final Aggregator aggregator;
  private final TreeMap<Object, Integer> ordered = new TreeMap<>(RunningFold::compare);
  private long count;
  private long wholeSum;
  private final boolean isReal;

  /** Exact, so that taking a value out leaves no rounding behind. */
  private BigDecimal realSum = BigDecimal.ZERO;

  RunningFold(RuleAtom.Aggregate atom) {
    aggregator = atom.aggregator();
    isReal = atom.real();
  }

  /** Adds a value with weight 1, or removes it with -1. A count ignores the value. */
  void add(Object value, int weight) {
    count += weight;
    if (aggregator == Aggregator.MIN || aggregator == Aggregator.MAX) {
      ordered.merge(value, weight, (old, more) -> old + more == 0 ? null : old + more);
    } else if (value instanceof Long whole) {
      wholeSum += weight * whole;
    } else if (value instanceof Double real && Double.isFinite(real)) {

      realSum = realSum.add(new BigDecimal(weight * real));
    }
  }

  /** Null where the aggregate has no value. */
  @Nullable Object result() {
    if (count == 0 && aggregator != Aggregator.COUNT && aggregator != Aggregator.SUM) {
      return null;
    }
    return switch (aggregator) {
      case COUNT -> count;
      case SUM -> isReal ? (Object) total() : (Object) wholeSum;
      case AVG -> total() / count;
      case MIN -> ordered.firstKey();
      case MAX -> ordered.lastKey();
    };
  }

  private double total() {
    return realSum.doubleValue() + wholeSum;
  }

  private static int compare(Object first, Object second) {
    if (first instanceof Long a && second instanceof Long b) {
      return a.compareTo(b);
    }
    return first instanceof Number a && second instanceof Number b
        ? Double.compare(a.doubleValue(), b.doubleValue())
        : first.toString().compareTo(second.toString());
  }
}
