package org.verisim.solver.sat;

import org.jspecify.annotations.Nullable;

/** A value that a proof leaves open. One symbol is one value; two may well be equal. */
final class SymbolicValue {
  /** Where it lies, if it is a number. */
  final @Nullable NumberInterval span;

  SymbolicValue(@Nullable NumberInterval span) {
    this.span = span;
  }

  static @Nullable NumberInterval spanOf(Object value) {
    if (value instanceof SymbolicValue symbol) {
      return symbol.span;
    }
    return value instanceof Long || value instanceof Double
        ? NumberInterval.of((Number) value)
        : null;
  }
}
