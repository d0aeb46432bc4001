package org.verisim.cli;

/** What the process tells its caller. */
final class ExitCode {
  static final int DONE = 0;
  static final int VIOLATIONS = 1;
  static final int BAD_INPUT = 2;
  static final int UNSATISFIABLE = 3;
  static final int INCOMPLETE = 4;
  static final int BUG = 70;
  static final int INTERRUPTED = 130;

  private ExitCode() {}
}
