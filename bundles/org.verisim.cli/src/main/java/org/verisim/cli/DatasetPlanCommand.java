package org.verisim.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.api.DatasetGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code verisim dataset plan}. */
@Command(
    name = "plan",
    description = "Check a dataset, and print its JSON plan, which runs by itself.",
    footer = {"", "Example:", "  verisim dataset plan movies.vsconfig > movies.json"})
final class DatasetPlanCommand extends Subcommand {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "F.vsconfig",
      description = "A file with a dataset task, or a plan.")
  private @Nullable Path file;

  @Mixin private DatasetScale scale;

  @Option(
      names = "--json-schema",
      order = 10,
      description = "Print the JSON Schema of plans instead.")
  private boolean schema;

  @Override
  Result run(TerminalMonitor monitor) {
    if (schema == (file != null)) {
      throw new ParameterException(
          command.commandLine(), "Give either F.vsconfig or --json-schema");
    }
    String text = file == null ? DatasetGenerator.planSchema() : scale.load(file, monitor).plan();
    return new Result(
        ExitCode.DONE,
        text.lines().toList(),
        List.of(),
        () -> {
          JsonObject json = new JsonObject();
          json.add(schema ? "schema" : "plan", JsonParser.parseString(text));
          return json;
        });
  }
}
