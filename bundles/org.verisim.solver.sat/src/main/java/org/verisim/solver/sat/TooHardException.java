package org.verisim.solver.sat;

/** A circuit outgrew its budget, or needs something that its encoding cannot say. */
final class TooHardException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooHardException() {
    super("beyond the encoding", null, false, false);
  }
}
