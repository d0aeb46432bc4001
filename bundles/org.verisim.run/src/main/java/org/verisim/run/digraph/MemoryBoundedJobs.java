package org.verisim.run.digraph;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.verisim.base.Progress;

/**
 * Runs numbered jobs that each hold a graph: in parallel, but no more at once than fit in memory.
 */
final class MemoryBoundedJobs {
  private MemoryBoundedJobs() {}

  /**
   * If one fails, those under way are finished, no other begins, and the first failure is thrown.
   */
  static <T> List<T> run(int count, long bytesEach, Progress progress, IntFunction<T> job) {
    long fitting = Runtime.getRuntime().maxMemory() / 2 / Math.max(1, bytesEach);
    int threads = ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool().getParallelism() : 1;
    AtomicInteger next = new AtomicInteger();
    Map<Integer, T> results = new ConcurrentSkipListMap<>();
    ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
    IntStream.range(0, (int) Math.max(1, Math.min(fitting, Math.min(count, threads))))
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement();
                  i < count && failures.isEmpty();
                  i = next.getAndIncrement()) {
                try {
                  progress.checkCancelled();
                  results.put(i, job.apply(i));
                } catch (RuntimeException | Error failure) {
                  failures.put(i, failure);
                }
              }
            });
    if (failures.isEmpty()) {
      return List.copyOf(results.values());
    } else if (failures.firstEntry().getValue() instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) failures.firstEntry().getValue();
  }
}
