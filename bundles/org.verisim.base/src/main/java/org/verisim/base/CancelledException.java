package org.verisim.base;

/** Unwinds a long call whose {@link Progress} was cancelled. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CancelledException() {
    super("cancelled", null, false, false);
  }
}
