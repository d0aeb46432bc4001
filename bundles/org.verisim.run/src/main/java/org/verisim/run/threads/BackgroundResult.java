package org.verisim.run.threads;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;

/** A result that another thread is working on. */
public final class BackgroundResult<T> {
  /** Searches recurse, and a stack costs only the pages that are used. */
  private static final long STACK_BYTES = 256L << 20;

  private final FutureTask<T> task;

  private BackgroundResult(Executor executor, Supplier<T> work) {
    task = new FutureTask<>(work::get);
    executor.execute(task);
  }

  /** Starts the work on a thread of its own. */
  public static <T> BackgroundResult<T> start(String name, Supplier<T> work) {
    return on(task -> threads(name).newThread(task).start(), work);
  }

  public static <T> BackgroundResult<T> on(Executor executor, Supplier<T> work) {
    return new BackgroundResult<>(executor, work);
  }

  /** Makes threads that do not keep the program alive. */
  public static ThreadFactory threads(String name) {
    return work -> {
      Thread thread = new Thread(null, work, "verisim-" + name, STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Waits, even if interrupted, and returns or throws what the work did. */
  public T join() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException e) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw e.getCause() instanceof RuntimeException failure
              ? failure
              : new IllegalStateException(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Waits for work that is no longer wanted, so that its failure does not matter. */
  public Optional<T> joinQuietly() {
    try {
      return Optional.of(join());
    } catch (RuntimeException | Error e) {
      return Optional.empty();
    }
  }
}
