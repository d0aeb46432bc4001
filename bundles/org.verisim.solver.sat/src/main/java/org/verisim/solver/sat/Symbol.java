package org.verisim.solver.sat;

import org.jspecify.annotations.Nullable;

/** A value that a proof leaves open. One symbol is one value; two may well be equal. */
final class Symbol {
  /** Where it lies, if it is a number. */
  final @Nullable Span span;

  Symbol(@Nullable Span span) {
    this.span = span;
  }

  static @Nullable Span spanOf(Object value) {
    if (value instanceof Symbol symbol) {
      return symbol.span;
    }
    return value instanceof Long || value instanceof Double ? Span.of((Number) value) : null;
  }
}
