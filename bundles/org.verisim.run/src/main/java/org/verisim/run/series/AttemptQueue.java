package org.verisim.run.series;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.run.threads.BackgroundResult;

/** Runs attempts ahead on several threads, and hands out their results in the order of seeds. */
final class AttemptQueue implements AutoCloseable {
  /** Results that may wait for each thread, so that one slow attempt does not idle the others. */
  private static final int LOOK_AHEAD = 4;

  private record Running(BackgroundResult<SeededAttempt.Result> result, AttemptProgress progress) {}

  private final AttemptSource attempt;
  private final long seriesSeed;
  private final Progress progress;
  private final int expectedSize;
  private final ExecutorService pool;
  private final Deque<Running> running = new ArrayDeque<>();
  private int capacity;
  private long taken;

  AttemptQueue(AttemptSource attempt, long seriesSeed, int expectedSize, Progress progress) {
    this.attempt = attempt;
    this.seriesSeed = seriesSeed;
    this.expectedSize = expectedSize;
    this.progress = progress;
    int threads = attempt.width();
    pool = Executors.newFixedThreadPool(threads, BackgroundResult.threads("solver"));
    capacity = (int) Math.min(Integer.MAX_VALUE, (long) threads * LOOK_AHEAD);
  }

  long taken() {
    return taken;
  }

  /** The next result, with at most so many attempts under way, this one included. */
  SeededAttempt.Result take(int wanted) {
    while (running.size() < Math.min(wanted, capacity)) {
      long seed = SeedStreams.derive(seriesSeed, taken + running.size());
      AttemptProgress share = new AttemptProgress(progress, expectedSize);
      running.add(new Running(BackgroundResult.on(pool, () -> attempt.run(seed, share)), share));
    }
    Running next = running.remove();
    try {
      SeededAttempt.Result result = next.result().join();
      taken++;
      return result;
    } catch (OutOfMemoryError e) {
      if (capacity == 1 || Math.min(attempt.width(), running.size() + 1) == 1) {
        throw e;
      }
      // What does not fit side by side may fit one by one.
      abandonAll();
      capacity = 1;
      return take(1);
    } finally {
      next.progress().show(0);
    }
  }

  private void abandonAll() {
    running.forEach(other -> other.progress().abandon());
    while (!running.isEmpty()) {
      Running other = running.remove();
      if (other.result().joinQuietly().orElse(null) instanceof SeededAttempt.Valid valid) {
        valid.draft().discard();
      }
      other.progress().show(0);
    }
  }

  @Override
  public void close() {
    abandonAll();
    pool.shutdown();
  }
}
