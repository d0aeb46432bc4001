package org.verisim.api;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.TimeLimit;
import org.verisim.run.domain.DomainCache;
import org.verisim.run.pipeline.RunContext;
import org.verisim.run.pipeline.TaskPipeline;
import org.verisim.run.pipeline.TaskProduct;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.spec.TaskSpec;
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

  boolean overwrite;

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

  /**
   * Works for this long at most. An earlier output then stays as it was, and so do finished models.
   */
  public final T timeout(Duration limit) {
    timeout = Calls.timeout(limit);
    return self();
  }

  /** Sets who receives warnings, follows the work and may cancel it. */
  public final T monitor(Monitor listener) {
    monitor = Objects.requireNonNull(listener);
    return self();
  }

  /**
   * Sets whether files that are in the way of an output are replaced although Verisim has no record
   * of writing them. By default they are refused. An input is never replaced.
   */
  public T overwrite(boolean anyFile) {
    overwrite = anyFile;
    return self();
  }

  @SuppressWarnings("unchecked") // Only this package has subclasses, and each names itself.
  final T self() {
    return (T) this;
  }

  final RunContext context(@Nullable Duration limit, DomainCache domains) {
    return new RunContext(threads, limit, domains, UserClasses::new);
  }

  /** Runs a task that makes all or nothing. */
  final <P extends TaskProduct> P runAlone(
      TaskSpec spec, @Nullable Duration limit, Class<P> product) {
    return Calls.run(
        monitor,
        progress -> {
          TaskProduct made =
              new TaskPipeline(List.of(spec), context(limit, new DomainCache()), progress)
                  .run()
                  .get(0)
                  .product();
          if (!product.isInstance(made)) {
            throw new CancelledException();
          }
          return product.cast(made);
        });
  }

  /** Does the work within the time-out, with the threads for its parallel streams. */
  final <R> R withinLimits(Function<TimeLimit, R> work) {
    return Calls.run(
        monitor,
        progress -> BoundedPool.run(threads, () -> work.apply(new TimeLimit(progress, timeout))));
  }
}
