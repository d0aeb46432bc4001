package org.verisim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.DatasetFormat;
import org.verisim.api.DatasetGenerator;
import org.verisim.api.DatasetResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * {@code verisim dataset}. The file and the folder are checked here, as {@code plan} takes neither.
 */
@Command(
    name = "dataset",
    description = "Generate a property graph in your own schema, at any scale.",
    customSynopsis = {
      "verisim dataset [OPTIONS] F.vsconfig|PLAN.json --out=DIR",
      "       verisim dataset plan F.vsconfig"
    },
    subcommands = DatasetPlanCommand.class,
    footer = {
      "",
      "An earlier dataset in DIR stays until the new one is whole.",
      "",
      "Example:",
      "  verisim dataset movies.vsconfig --edges 200000 --out movies --report movies.html"
    })
final class DatasetCommand extends Subcommand {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "F.vsconfig|PLAN.json",
      description = "A file with a dataset task, or its JSON plan.")
  private @Nullable Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 0,
      description = "The folder to write to. An earlier dataset there is replaced.")
  private @Nullable Path out;

  @Mixin private DatasetScale scale;

  @Option(
      names = "--format",
      paramLabel = "csv|parquet|neo4j|graphml",
      order = 10,
      description = "The kind of files (default: csv, unless the task sets one).")
  private @Nullable DatasetFormat format;

  @Option(
      names = "--spreadsheet-safe",
      order = 11,
      description = "Put ' before CSV text that a spreadsheet would run as a formula.")
  private boolean spreadsheetSafe;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      order = 12,
      description = "Also write a page of asked against achieved distributions.")
  private @Nullable Path report;

  @Option(
      names = "--jar",
      paramLabel = "F.jar",
      order = 13,
      description = "A jar, or a folder of classes, with your own generators. Repeatable.")
  private List<Path> jars = new ArrayList<>();

  @Mixin private OverwriteOption overwrite;

  @Mixin private LimitOptions limits;
  @Mixin private EngineOptions engine;

  @Override
  Result run(TerminalMonitor monitor) {
    if (file == null || out == null) {
      throw new ParameterException(
          command.commandLine(),
          file == null
              ? "Missing required parameter: 'F.vsconfig|PLAN.json'"
              : "Missing required option: '--out=DIR'");
    }
    DatasetGenerator dataset = scale.load(file, monitor);
    engine.engine().ifPresent(dataset::engine);
    if (spreadsheetSafe) {
      dataset.spreadsheetSafe(true);
    }
    jars.forEach(dataset::jar);
    Optional.ofNullable(format).ifPresent(dataset::format);
    Optional.ofNullable(report).ifPresent(dataset::report);
    overwrite.applyTo(dataset);
    limits.applyTo(dataset, monitor);
    DatasetResult result = dataset.writeTo(out);
    List<String> lines = new ArrayList<>(DatasetSummary.lines(result));
    if (report != null) {
      lines.add("Wrote " + report + ".");
    }
    return new Result(ExitCode.DONE, List.of(), lines, () -> DatasetSummary.json(result));
  }
}
