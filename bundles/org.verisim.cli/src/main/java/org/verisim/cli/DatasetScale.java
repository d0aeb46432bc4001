package org.verisim.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.DatasetGenerator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code dataset} that change its plan. */
final class DatasetScale {
  @Option(
      names = "--nodes",
      paramLabel = "N",
      order = 1,
      description = "Scale to exactly so many nodes in all.")
  private @Nullable Long nodes;

  @Option(
      names = "--edges",
      paramLabel = "N",
      order = 2,
      description = "Scale to exactly so many edges in all. It may go with --nodes.")
  private @Nullable Long edges;

  @Option(
      names = "--size",
      paramLabel = "2GB",
      order = 3,
      description = "Scale to about this size on disk.")
  private @Nullable String size;

  @Mixin private SeedOption seed;

  DatasetGenerator load(Path file, TerminalMonitor monitor) {
    DatasetGenerator dataset = DatasetGenerator.load(file).monitor(monitor);
    Optional.ofNullable(nodes).ifPresent(dataset::nodes);
    Optional.ofNullable(edges).ifPresent(dataset::edges);
    Optional.ofNullable(size).ifPresent(dataset::size);
    seed.applyTo(dataset);
    return dataset;
  }
}
