package org.verisim.api;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.series.SeriesOptions;
import org.verisim.api.internal.series.TimeLimit;
import org.verisim.api.internal.threads.Pool;

/**
 * The options that all calls of {@link Digraphs} share. The same input and seed give the same
 * result, whatever the number of threads.
 *
 * @param <T> the kind of call
 */
public abstract class DigraphCall<T extends DigraphCall<T>> {
  long seed;
  private int threads = SeriesOptions.defaultThreads();
  private @Nullable Duration timeout;
  private Monitor monitor = new Monitor();

  DigraphCall() {}

  /** Sets the seed of all random choices. The default is 0. */
  public final T seed(long value) {
    seed = value;
    return self();
  }

  /** Sets the number of threads. The default is the number of processors. */
  public final T threads(int number) {
    threads = Calls.threads(number);
    return self();
  }

  /** Works for this long at most. Finished files are kept. */
  public final T timeout(Duration limit) {
    timeout = Calls.timeout(limit);
    return self();
  }

  /** Sets who follows the work and may cancel it. */
  public final T monitor(Monitor listener) {
    monitor = Objects.requireNonNull(listener);
    return self();
  }

  abstract T self();

  final <R> R run(Function<TimeLimit, R> work) {
    return Calls.run(
        monitor, progress -> Pool.run(threads, () -> work.apply(new TimeLimit(progress, timeout))));
  }

  static int atLeast(int least, int number, String what) {
    Calls.require(
        number >= least,
        "the number of " + what + " cannot be " + number + "; use " + least + " or more");
    return number;
  }
}
