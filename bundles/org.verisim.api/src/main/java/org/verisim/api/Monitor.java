package org.verisim.api;

/**
 * Follows a long call and can cancel it. Override what you need: each method does nothing by
 * default. Methods are called from several threads at once and should return quickly.
 */
public class Monitor {
  /** Creates a monitor that ignores everything and never cancels. */
  public Monitor() {}

  /** A stage starts, which has so many units of work, or 0 if that is unknown. */
  public void begin(String stage, long totalWork) {}

  /** Units of the current stage were finished, or taken back if the number is negative. */
  public void worked(long units) {}

  /** There is a note or a warning for the user. */
  public void report(Message message) {}

  /** Returns true to make the call stop soon. Finished models are kept. */
  public boolean isCancelled() {
    return false;
  }
}
