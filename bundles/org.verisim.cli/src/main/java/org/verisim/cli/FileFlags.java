package org.verisim.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.Generator;
import org.verisim.api.LogDetail;
import org.verisim.api.ModelFormat;
import picocli.CommandLine.Option;

/** The options of {@code generate} for the form of the files, and the records beside them. */
final class FileFlags {
  @Option(
      names = "--format",
      paramLabel = "xmi|graphml|json",
      order = 700,
      description = "The kind of file (default: xmi).")
  private ModelFormat format = ModelFormat.XMI;

  @Option(
      names = "--extension",
      paramLabel = "EXT",
      order = 701,
      description = "The extension of the files (default: the format's name).")
  private @Nullable String extension;

  @Option(
      names = "--xmi-ids",
      order = 702,
      description = "Give each object an xmi:id, and refer to it by that.")
  private boolean xmiIds;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      order = 710,
      description = "Also write the messages, and a line for each run and model.")
  private @Nullable Path log;

  @Option(
      names = "--log-level",
      paramLabel = "none|normal|full",
      order = 711,
      description = "normal also draws small models; full also logs more (default: none).")
  private LogDetail logLevel = LogDetail.NONE;

  @Option(
      names = "--debug",
      paramLabel = "DIR",
      order = 712,
      description = "Describe the problem, and any errors, in this folder.")
  private @Nullable Path debug;

  @Option(
      names = "--statistics",
      paramLabel = "F.csv",
      order = 713,
      description = "Also write a row for each run.")
  private @Nullable Path statistics;

  void applyTo(Generator generator) {
    generator.format(format).xmiIds(xmiIds).logLevel(logLevel);
    Optional.ofNullable(extension).ifPresent(generator::extension);
    Optional.ofNullable(log).ifPresent(generator::log);
    Optional.ofNullable(debug).ifPresent(generator::debug);
    Optional.ofNullable(statistics).ifPresent(generator::statistics);
  }
}
