package org.verisim.values.regex;

/** Counting an expression's strings would take too much work. */
final class AutomatonTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private AutomatonTooLargeException() {
    super(null, null, false, false);
  }

  static void throwIf(boolean tooLarge) {
    if (tooLarge) {
      throw new AutomatonTooLargeException();
    }
  }
}
