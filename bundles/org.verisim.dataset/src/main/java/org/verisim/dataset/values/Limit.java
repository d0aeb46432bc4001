package org.verisim.dataset.values;

import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import org.verisim.base.Location;
import org.verisim.dataset.plan.Constraint;
import org.verisim.dataset.types.Ordered;

/** The least or greatest code that another property leaves to a property. */
record Limit(boolean lower, Reference other, ToLongFunction<Row> codeIn) {
  /** From {@code own operator other}, where the operator is one of the four that order. */
  static Limit of(Reference own, Constraint.Operator operator, Reference other, Location location) {
    ToLongFunction<Row> theirs = other.codeBeside(own, location);
    LongUnaryOperator convert = conversion(own, operator, other);
    return new Limit(
        operator.holds(1),
        other,
        owner -> {
          long code = theirs.applyAsLong(owner);
          return code == Reference.MISSING ? code : convert.applyAsLong(code);
        });
  }

  /** From the other's code beside the property to the limit in the property's own codes. */
  static LongUnaryOperator conversion(
      Reference own, Constraint.Operator operator, Reference other) {
    long factor = ((Ordered) own.type()).factorBeside((Ordered) other.type());
    long gap = operator.holds(0) ? 0 : 1;
    return operator.holds(1)
        ? code -> -Math.floorDiv(-Ordered.plus(code, gap), factor)
        : code -> Math.floorDiv(Ordered.plus(code, -gap), factor);
  }

  long read(Row row) {
    return codeIn.applyAsLong(row.on(other.side()));
  }
}
