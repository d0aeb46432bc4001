package org.verisim.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.verisim.api.GenerationResult;
import org.verisim.api.Generator;
import org.verisim.api.IncompleteException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code verisim generate}. */
@Command(
    name = "generate",
    description = "Generate valid, distinct models of a metamodel.",
    footer = {
      "",
      "Example:",
      "  verisim generate shop.ecore --constraints shop.vql --nodes 500 --scope Customer=20..50 \\",
      "      --count 10 --out models"
    })
final class GenerateCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "M.ecore", description = "The files of the metamodel.")
  private List<Path> metamodels;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The folder for 1.xmi, 2.xmi, ... It is created.")
  private Path out;

  @Mixin private DomainOptions domain;
  @Mixin private ProblemFlags problem;
  @Mixin private SearchFlags search;
  @Mixin private LikeFlags like;
  @Mixin private FileFlags files;
  @Mixin private OverwriteOption overwrite;
  @Mixin private SeedOption seed;
  @Mixin private LimitOptions limits;
  @Mixin private EngineOptions engine;

  @Option(
      names = "--print-task",
      order = 791,
      description = "Only print the .vsconfig file that asks for the same, for the current folder.")
  private boolean printTask;

  @Override
  Result run(TerminalMonitor monitor) {
    Generator generator;
    try {
      generator = domain.load(metamodels, limits, monitor).generator();
    } catch (IncompleteException stopped) {
      stopped.messages().forEach(monitor::report);
      return new Result(
          ExitCode.INCOMPLETE,
          List.of(),
          List.of(),
          () -> GenerationSummary.notBegun(search.requested(), monitor));
    }
    problem.applyTo(generator);
    search.applyTo(generator);
    like.applyTo(generator);
    files.applyTo(generator);
    overwrite.applyTo(generator);
    seed.applyTo(generator);
    engine.engine().ifPresent(generator::engine);
    return printTask ? task(generator) : generate(limits.applyTo(generator, monitor), monitor);
  }

  private Result generate(Generator generator, TerminalMonitor monitor) {
    GenerationResult result = generator.writeTo(out);
    result.messages().forEach(monitor::report);
    GenerationSummary summary = new GenerationSummary(result, monitor.elapsed());
    int status = result.isComplete() ? ExitCode.DONE : ExitCode.INCOMPLETE;
    return new Result(
        status,
        search.listsGaps() ? summary.gapLines() : List.of(),
        summary.lines(),
        summary::json);
  }

  private Result task(Generator generator) {
    limits.timeout().ifPresent(generator::timeout);
    String text = generator.toScript(Path.of(""), out);
    JsonObject json = new JsonObject();
    json.addProperty("task", text);
    return new Result(ExitCode.DONE, text.lines().toList(), List.of(), () -> json);
  }
}
