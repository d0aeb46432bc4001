package org.verisim.ocl.translation;

/** What is asked of a condition, which can also come out as neither true nor false. */
enum WantedTruth {
  TRUE,
  FALSE,
  NOT_FALSE,
  NOT_TRUE;

  /** Whether a true condition has this outcome. */
  boolean admitsTrue() {
    return this == TRUE || this == NOT_FALSE;
  }

  /** Whether a failed evaluation has this outcome. */
  boolean admitsInvalid() {
    return this == NOT_FALSE || this == NOT_TRUE;
  }

  /** What this asks of the operand of a negation. */
  WantedTruth mirrored() {
    return switch (this) {
      case TRUE -> FALSE;
      case FALSE -> TRUE;
      case NOT_FALSE -> NOT_TRUE;
      case NOT_TRUE -> NOT_FALSE;
    };
  }

  /** Holds exactly when this does not. */
  WantedTruth complement() {
    return switch (this) {
      case TRUE -> NOT_TRUE;
      case FALSE -> NOT_FALSE;
      case NOT_FALSE -> FALSE;
      case NOT_TRUE -> TRUE;
    };
  }
}
