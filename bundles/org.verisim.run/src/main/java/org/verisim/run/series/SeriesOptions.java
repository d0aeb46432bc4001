package org.verisim.run.series;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How many models to make, and with what means.
 *
 * @param timeout null to give up after a fixed number of failed attempts instead
 * @param mostFailures an earlier end than usual, after so many failed attempts in a row
 */
public record SeriesOptions(
    int count, long seed, int threads, @Nullable Duration timeout, int mostFailures) {
  public SeriesOptions(int count, long seed, int threads, @Nullable Duration timeout) {
    this(count, seed, threads, timeout, Integer.MAX_VALUE);
  }

  public static int defaultThreads() {
    return Runtime.getRuntime().availableProcessors();
  }
}
