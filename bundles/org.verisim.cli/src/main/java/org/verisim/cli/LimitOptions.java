package org.verisim.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.Call;
import picocli.CommandLine.Option;

/** The options that limit what a command may use. */
final class LimitOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 801,
      description =
          "Threads to use (default: one for each processor). Results do not depend on it.")
  private @Nullable Integer threads;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 802,
      description = "Stop after this long, with exit status 4.")
  private @Nullable Duration timeout;

  <T extends Call<T>> T applyTo(T call, TerminalMonitor monitor) {
    if (threads != null) {
      call.threads(threads);
    }
    timeLeft(monitor).ifPresent(call::timeout);
    return call.monitor(monitor);
  }

  Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }

  /** The time-out runs from the start of the command. */
  Optional<Duration> timeLeft(TerminalMonitor monitor) {
    return timeout()
        .map(all -> all.minus(monitor.elapsed()))
        .map(left -> left.isNegative() ? Duration.ZERO : left);
  }
}
