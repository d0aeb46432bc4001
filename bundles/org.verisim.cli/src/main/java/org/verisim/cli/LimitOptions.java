package org.verisim.cli;

import java.time.Duration;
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

  /** The time-out runs from the start of the command. */
  <T extends Call<T>> T applyTo(T call, TerminalMonitor monitor) {
    if (threads != null) {
      call.threads(threads);
    }
    if (timeout != null) {
      Duration left = timeout.minus(monitor.elapsed());
      call.timeout(left.isNegative() ? Duration.ZERO : left);
    }
    return call.monitor(monitor);
  }
}
