package org.verisim.run.pipeline;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.RelayedProgress;

/**
 * A progress that counts as cancelled once the live heap has grown by more than a limit. Garbage is
 * only collected when the heap looks too full, and then for at most a tenth of the time.
 */
final class MemoryLimit extends RelayedProgress {
  private static final long POLL_NANOS = Duration.ofMillis(20).toNanos();

  private final long ceiling;
  private volatile long nextLook = System.nanoTime();
  private volatile boolean exceeded;

  MemoryLimit(Progress user, @Nullable Located<Integer> megabytes) {
    super(user);
    ceiling = megabytes == null ? Long.MAX_VALUE : liveBytes() + ((long) megabytes.value() << 20);
  }

  boolean isExceeded() {
    return exceeded;
  }

  @Override
  public boolean isCancelled() {
    if (ceiling != Long.MAX_VALUE && !exceeded && System.nanoTime() - nextLook >= 0) {
      look();
    }
    return exceeded || super.isCancelled();
  }

  private synchronized void look() {
    long start = System.nanoTime();
    if (start - nextLook >= 0) {
      exceeded |= usedBytes() > ceiling && liveBytes() > ceiling;
      nextLook = start + Math.max(POLL_NANOS, 10 * (System.nanoTime() - start));
    }
  }

  private static long liveBytes() {
    System.gc();
    return usedBytes();
  }

  private static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
