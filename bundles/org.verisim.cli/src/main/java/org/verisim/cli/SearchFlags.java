package org.verisim.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.Generator;
import org.verisim.api.SolverKind;
import picocli.CommandLine.Option;

/** The options of {@code generate} that say how many models to look for, and how. */
final class SearchFlags {
  @Option(
      names = "--count",
      paramLabel = "N",
      order = 15,
      description = "The number of models, no two of them isomorphic (default: 1).")
  private int count = 1;

  @Option(
      names = "--solver",
      paramLabel = "auto|graph|sat",
      order = 30,
      description = "Grow models, search small ones exhaustively, or both (default: auto).")
  private SolverKind solver = SolverKind.AUTO;

  @Option(
      names = "--coverage",
      order = 31,
      description = "List all that no model contains, and try to prove why.")
  private boolean coverage;

  @Option(
      names = "--diversity-range",
      paramLabel = "N",
      order = 50,
      description = "Each model needs a neighbourhood of this radius that no earlier one has.")
  private @Nullable Integer diversityRange;

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 51,
      description = "Repeat with other seeds, into DIR/run1/ and so on (default: 1).")
  private int runs = 1;

  @Option(
      names = "--runtime",
      paramLabel = "SECONDS",
      order = 52,
      description = "The most whole seconds for each run.")
  private @Nullable Integer seconds;

  @Option(
      names = "--memory",
      paramLabel = "MB",
      order = 53,
      description = "The most megabytes by which a run may grow the heap.")
  private @Nullable Integer megabytes;

  void applyTo(Generator generator) {
    generator.count(count).solver(solver).proveCoverageGaps(coverage).runs(runs);
    Optional.ofNullable(diversityRange).ifPresent(generator::diversityRange);
    Optional.ofNullable(seconds).ifPresent(generator::secondsPerRun);
    Optional.ofNullable(megabytes).ifPresent(generator::megabytesPerRun);
  }

  boolean listsGaps() {
    return coverage;
  }

  long requested() {
    return (long) count * runs;
  }
}
