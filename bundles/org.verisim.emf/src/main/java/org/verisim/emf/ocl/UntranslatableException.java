package org.verisim.emf.ocl;

/** An expression is malformed, or lies outside the part of OCL that we translate. */
public final class UntranslatableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UntranslatableException(String reason) {
    super(reason, null, false, false);
  }
}
