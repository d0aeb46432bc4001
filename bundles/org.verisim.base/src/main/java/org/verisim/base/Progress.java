package org.verisim.base;

/** The one handle that a long call reports to and is cancelled through. Called from any thread. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** Starts a stage of so many units of work. */
  default void begin(String stage, long totalWork) {}

  /** Adds finished units; negative when work is taken back. */
  default void worked(long units) {}

  /** Passes a note or warning to the user. */
  default void report(Diagnostic diagnostic) {}

  /** True once the user has cancelled or the time has run out. */
  default boolean isCancelled() {
    return false;
  }

  /** A handle that is cancelled with this one, and reports nothing. */
  default Progress silent() {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return Progress.this.isCancelled();
      }
    };
  }

  /** Unwinds the call with a {@link CancelledException} if it is cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancelledException();
    }
  }

  /** For a tight loop that counts its steps: checks for cancelling at every 4,096th. */
  default void poll(long step) {
    if ((step & 0xFFF) == 0) {
      checkCancelled();
    }
  }
}
