package org.verisim.run.series;

import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;

/** One attempt's share of the progress of a series. It can be cancelled and taken back alone. */
final class AttemptProgress implements Progress {
  /** Units of work for each model, whatever its size. */
  static final int SHARE = 100;

  private final Progress series;
  private final long expectedSize;
  private long objects;
  private long shown;
  private volatile boolean abandoned;

  AttemptProgress(Progress series, int expectedSize) {
    this.series = series;
    this.expectedSize = Math.max(1, expectedSize);
  }

  @Override
  public void worked(long units) {
    objects += units;
    // The last tenth stands for checking and writing.
    show(Math.min(objects, expectedSize) * (SHARE * 9 / 10) / expectedSize);
  }

  void show(long units) {
    if (units != shown) {
      series.worked(units - shown);
      shown = units;
    }
  }

  void abandon() {
    abandoned = true;
  }

  @Override
  public void report(Diagnostic diagnostic) {
    series.report(diagnostic);
  }

  @Override
  public boolean isCancelled() {
    return abandoned || series.isCancelled();
  }
}
