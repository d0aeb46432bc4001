package org.verisim.solver.sat;

import org.jspecify.annotations.Nullable;

/** A value that a proof leaves open. One symbol is one value; two may well be equal. */
final class SymbolicValue {
  /** Where it lies, if it is a number. */
  final @Nullable IntSpan span;

  SymbolicValue(@Nullable IntSpan span) {
    this.span = span;
  }

  static @Nullable IntSpan spanOf(Object value) {
    if (value instanceof SymbolicValue symbol) {
      return symbol.span;
    }
    return value instanceof Long || value instanceof Double ? IntSpan.of((Number) value) : null;
  }
}
