package org.verisim.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit what a command may use. */
final class Limits {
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

  Optional<Integer> threads() {
    return Optional.ofNullable(threads);
  }

  /** What remains of the time-out, which runs from the start of the command. */
  Optional<Duration> timeLeft(TerminalMonitor monitor) {
    return Optional.ofNullable(timeout)
        .map(limit -> limit.minus(monitor.elapsed()))
        .map(left -> left.isNegative() ? Duration.ZERO : left);
  }
}
