package org.verisim.run.threads;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** Bounds the threads of work that is written with parallel streams. */
public final class BoundedPool {
  private static final int MOST_THREADS = 256;

  private BoundedPool() {}

  /** Runs the work inside a pool of its own, which its parallel streams then use. */
  public static <T> T run(int threads, Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool(Math.min(threads, MOST_THREADS));
    try {
      return BackgroundResult.on(pool, work).join();
    } finally {
      pool.shutdownNow();
    }
  }
}
