package org.verisim.emf.ocl;

/** An expression is malformed, or lies outside the part of OCL that we translate. */
public final class UntranslatableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean malformed;

  UntranslatableException(String reason) {
    this(reason, false);
  }

  UntranslatableException(String reason, boolean malformed) {
    super(reason, null, false, false);
    this.malformed = malformed;
  }

  /** Whether it is certainly no OCL, as opposed to OCL that we may not know. */
  public boolean isMalformed() {
    return malformed;
  }
}
