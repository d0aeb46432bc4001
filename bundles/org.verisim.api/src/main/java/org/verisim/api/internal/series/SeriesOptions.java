package org.verisim.api.internal.series;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How many models to make, and with what means.
 *
 * @param timeout null to give up after a fixed number of failed attempts instead
 */
public record SeriesOptions(int count, long seed, int threads, @Nullable Duration timeout) {
  public static int defaultThreads() {
    return Runtime.getRuntime().availableProcessors();
  }
}
