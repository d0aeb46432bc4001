package org.verisim.solver.sat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;

/** A result that the first thread to need it computes, while the others wait or are cancelled. */
final class SharedLazy<T> {
  private static final long POLL_MILLISECONDS = 50;

  private final ReentrantLock lock = new ReentrantLock();
  private final Function<Progress, T> maker;
  private @Nullable T result;

  SharedLazy(Function<Progress, T> maker) {
    this.maker = maker;
  }

  T get(Progress progress) {
    try {
      while (!lock.tryLock(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
    try {
      if (result == null) {
        result = maker.apply(progress);
      }
      return result;
    } finally {
      lock.unlock();
    }
  }
}
