package org.verisim.base;

/** A progress that passes everything on, for subclasses to change one thing. */
public abstract class RelayedProgress implements Progress {
  private final Progress user;

  protected RelayedProgress(Progress user) {
    this.user = user;
  }

  @Override
  public void begin(String stage, long totalWork) {
    user.begin(stage, totalWork);
  }

  @Override
  public void worked(long units) {
    user.worked(units);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    user.report(diagnostic);
  }

  @Override
  public boolean isCancelled() {
    return user.isCancelled();
  }
}
