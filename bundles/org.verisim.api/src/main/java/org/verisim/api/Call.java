package org.verisim.api;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.TimeLimit;
import org.verisim.run.threads.BoundedPool;

/**
 * The options that every long piece of work has. A call can be run repeatedly, by one thread at a
 * time.
 *
 * @param <T> the kind of call
 */
public abstract class Call<T extends Call<T>> {
  int threads = SeriesOptions.defaultThreads();
  @Nullable Duration timeout;
  Monitor monitor = new Monitor();

  Call() {}

  /**
   * Sets the number of threads, on which no result depends. The default is one for each processor.
   */
  public final T threads(int number) {
    Calls.atLeast(1, number, "threads");
    // Each thread may hold a model.
    threads = Math.min(number, 4 * Runtime.getRuntime().availableProcessors());
    return self();
  }

  /** Works for this long at most. Files that are finished by then stay. */
  public final T timeout(Duration limit) {
    Calls.require(!limit.isNegative(), "the timeout cannot be negative");
    timeout = limit;
    return self();
  }

  /** Sets who receives warnings, follows the work and may cancel it. */
  public final T monitor(Monitor listener) {
    monitor = Objects.requireNonNull(listener);
    return self();
  }

  @SuppressWarnings("unchecked") // Only this package has subclasses, and each names itself.
  final T self() {
    return (T) this;
  }

  /** Does the work within the time-out, with the threads for its parallel streams. */
  final <R> R withinLimits(Function<TimeLimit, R> work) {
    return Calls.run(
        monitor,
        progress -> BoundedPool.run(threads, () -> work.apply(new TimeLimit(progress, timeout))));
  }
}
