package org.verisim.query.batch;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Aggregator;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.expression.ExpressionEvaluator;
import org.verisim.query.expression.ValueKinds;

/**
 * Folds values as an aggregate asks. Sums of reals are compensated for rounding.
 *
 * <p>Source: compensated summation (Kahan 1965). Invariant: the result is the fold of the values
 * added so far. Cost: constant for each value.
 */
final class AggregateAccumulator {
  private final Aggregator aggregator;
  private final boolean real;
  private long count;
  private @Nullable Object folded;
  private DoubleSummaryStatistics reals = new DoubleSummaryStatistics();

  AggregateAccumulator(Literal.Aggregate aggregate) {
    aggregator = aggregate.aggregator();
    real = ValueKinds.ofResult(aggregate) == ValueKind.REAL;
  }

  void clear() {
    count = 0;
    folded = null;
    if (reals.getCount() > 0) {
      reals = new DoubleSummaryStatistics();
    }
  }

  /** Takes one match's value; null for a count. */
  void add(@Nullable Object value) {
    count++;
    if (value == null) {
      return;
    }
    if (aggregator == Aggregator.MIN || aggregator == Aggregator.MAX) {
      Operator beats = aggregator == Aggregator.MIN ? Operator.LESS : Operator.GREATER;
      if (folded == null
          || Objects.equals(ExpressionEvaluator.apply(beats, List.of(value, folded)), true)) {
        folded = value;
      }
    } else if (real) {
      reals.accept(((Number) value).doubleValue());
    } else {
      folded =
          folded == null ? value : ExpressionEvaluator.apply(Operator.ADD, List.of(folded, value));
    }
  }

  @Nullable Object result() {
    return switch (aggregator) {
      case COUNT -> count;
      case SUM -> real ? (Object) reals.getSum() : Objects.requireNonNullElse(folded, 0L);
      case MIN, MAX -> folded;
      case AVG -> count == 0 ? null : (Object) reals.getAverage();
    };
  }
}
