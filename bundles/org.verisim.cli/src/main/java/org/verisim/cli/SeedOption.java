package org.verisim.cli;

import org.jspecify.annotations.Nullable;
import org.verisim.api.SeededCall;
import picocli.CommandLine.Option;

/** The option of every command that makes random choices. */
final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 800,
      description = "The same seed gives the same result (default: 0, unless an input sets one).")
  private @Nullable Long seed;

  <T extends SeededCall<T>> T applyTo(T call) {
    return seed == null ? call : call.seed(seed);
  }
}
