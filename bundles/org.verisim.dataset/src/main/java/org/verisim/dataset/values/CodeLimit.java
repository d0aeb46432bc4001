package org.verisim.dataset.values;

import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import org.verisim.base.Location;
import org.verisim.dataset.plan.RowConstraint;
import org.verisim.dataset.types.OrderedType;

/** The least or greatest code that another property leaves to a property. */
record CodeLimit(boolean lower, PropertyReference other, ToLongFunction<RowCursor> codeIn) {
  /** From {@code own operator other}, where the operator is one of the four that order. */
  static CodeLimit of(
      PropertyReference own,
      RowConstraint.Operator operator,
      PropertyReference other,
      Location location) {
    ToLongFunction<RowCursor> theirs = other.codeBeside(own, location);
    LongUnaryOperator convert = conversion(own, operator, other);
    return new CodeLimit(
        operator.holds(1),
        other,
        owner -> {
          long code = theirs.applyAsLong(owner);
          return code == PropertyReference.MISSING ? code : convert.applyAsLong(code);
        });
  }

  /** From the other's code beside the property to the limit in the property's own codes. */
  static LongUnaryOperator conversion(
      PropertyReference own, RowConstraint.Operator operator, PropertyReference other) {
    long factor = ((OrderedType) own.type()).factorBeside((OrderedType) other.type());
    long gap = operator.holds(0) ? 0 : 1;
    return operator.holds(1)
        ? code -> -Math.floorDiv(-OrderedType.plus(code, gap), factor)
        : code -> Math.floorDiv(OrderedType.plus(code, -gap), factor);
  }

  long read(RowCursor row) {
    return codeIn.applyAsLong(row.on(other.side()));
  }
}
