package org.verisim.dataset.values;

import java.util.function.ToLongFunction;
import org.verisim.dataset.plan.RowConstraint;

/** A constraint between the ends of an edge, on codes. It holds where a code is missing. */
public record EndRule(
    Operand left, RowConstraint.Operator operator, Operand right, RowConstraint origin) {
  /** A code that is read from the row of one end. */
  public record Operand(EdgeSide side, ToLongFunction<RowCursor> code) {}

  /** Whether it wants a value of the source to equal one of the target. */
  public boolean equatesEnds() {
    return operator == RowConstraint.Operator.EQUAL && left.side() != right.side();
  }
}
