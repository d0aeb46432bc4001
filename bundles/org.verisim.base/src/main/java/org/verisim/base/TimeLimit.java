package org.verisim.base;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A progress that also counts as cancelled once some time has passed since it was made. */
public final class TimeLimit extends RelayedProgress {
  private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

  private final long startNanos = System.nanoTime();
  private final long allowedNanos;

  public TimeLimit(Progress user, @Nullable Duration timeout) {
    super(user);
    allowedNanos =
        timeout == null || timeout.compareTo(FOREVER) > 0 ? Long.MAX_VALUE : timeout.toNanos();
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** The time that is left, or null if there is no limit. */
  public @Nullable Duration remaining() {
    return allowedNanos == Long.MAX_VALUE
        ? null
        : Duration.ofNanos(Math.max(0, allowedNanos - elapsed().toNanos()));
  }

  public boolean hasRunOut() {
    return allowedNanos != Long.MAX_VALUE && System.nanoTime() - startNanos >= allowedNanos;
  }

  @Override
  public boolean isCancelled() {
    return super.isCancelled() || hasRunOut();
  }
}
