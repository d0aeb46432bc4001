package org.verisim.ocl;

/** An expression is malformed, or lies outside the part of OCL that we translate. */
public final class UntranslatableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean malformed;

  public UntranslatableException(String reason) {
    this(reason, false);
  }

  public UntranslatableException(String reason, boolean malformed) {
    super(reason, null, false, false);
    this.malformed = malformed;
  }

  /** Whether it is certainly no OCL, as opposed to OCL that we may not know. */
  public boolean isMalformed() {
    return malformed;
  }
}
