package org.verisim.dataset.values;

import java.util.function.ToLongFunction;
import org.verisim.dataset.plan.Constraint;

/** A constraint between the ends of an edge, on codes. It holds where a code is missing. */
public record Rule(Operand left, Constraint.Operator operator, Operand right, Constraint origin) {
  /** A code that is read from the row of one end. */
  public record Operand(Side side, ToLongFunction<Row> code) {}

  /** Whether it wants a value of the source to equal one of the target. */
  public boolean equatesEnds() {
    return operator == Constraint.Operator.EQUAL && left.side() != right.side();
  }
}
