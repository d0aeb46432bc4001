package org.verisim.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.KnowledgeGraphFormat;
import org.verisim.api.KnowledgeGraphGenerator;
import org.verisim.api.KnowledgeGraphResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code verisim kg}. */
@Command(
    name = "kg",
    description =
        "Generate a knowledge graph: an OWL schema, and facts that are consistent with it.",
    customSynopsis = {
      "verisim kg CONFIG --out DIR [OPTIONS]",
      "       verisim kg template [--json]"
    },
    footer = {
      "",
      "'kg template' prints a configuration with every key, in YAML or JSON. PyGraft's files work too.",
      "",
      "Example:",
      "  verisim kg template > kg.yml",
      "  verisim kg kg.yml --out kg --format turtle --report kg.html"
    })
final class KnowledgeGraphCommand extends Subcommand {
  private static final Path TEMPLATE = Path.of("template");

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CONFIG", description = "The configuration, in YAML or JSON.")
  private Path configuration;

  @Option(names = "--out", paramLabel = "DIR", order = 0, description = "The folder to write to.")
  private @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "ntriples|turtle|xml",
      order = 1,
      description = "The kind of files (default: xml, unless CONFIG sets one).")
  private @Nullable KnowledgeGraphFormat format;

  @Option(
      names = "--schema",
      paramLabel = "ONTOLOGY",
      order = 2,
      description = "Make facts for this ontology: your own, or a schema made earlier.")
  private @Nullable Path schema;

  @Option(names = "--schema-only", order = 3, description = "Make no facts.")
  private boolean schemaOnly;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 4,
      description = "Replace a value of CONFIG. Repeatable.")
  private Map<String, String> overrides = new LinkedHashMap<>();

  @Option(
      names = "--no-reasoner",
      order = 5,
      description = "Do not ask HermiT. The rule check always runs.")
  private boolean noReasoner;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      order = 6,
      description = "Also write a page with the degree and class charts.")
  private @Nullable Path report;

  @Mixin private SeedOption seed;

  @Mixin private OverwriteOption overwrite;

  @Mixin private LimitOptions limits;

  /** The template is a configuration, which must not be wrapped as a result. */
  @Override
  Optional<String> document(boolean json) {
    if (!configuration.equals(TEMPLATE) || out != null) {
      return Optional.empty();
    }
    return Optional.of(
        (json ? KnowledgeGraphGenerator.jsonTemplate() : KnowledgeGraphGenerator.yamlTemplate())
            .strip());
  }

  @Override
  Result run(TerminalMonitor monitor) {
    if (out == null) {
      throw new ParameterException(spec.commandLine(), "Missing required option: '--out=DIR'");
    }
    KnowledgeGraphGenerator generator = KnowledgeGraphGenerator.load(configuration);
    overrides.forEach(generator::set);
    Optional.ofNullable(format).ifPresent(generator::format);
    Optional.ofNullable(schema).ifPresent(generator::schema);
    Optional.ofNullable(report).ifPresent(generator::report);
    if (schemaOnly) {
      generator.schemaOnly();
    }
    if (noReasoner) {
      generator.reasoner(false);
    }
    overwrite.applyTo(generator);
    seed.applyTo(generator);
    limits.applyTo(generator, monitor);
    KnowledgeGraphResult result = generator.writeTo(out);
    return new Result(
        ExitCode.DONE,
        result.toString().lines().toList(),
        KnowledgeGraphSummary.lines(result),
        () -> KnowledgeGraphSummary.json(result));
  }
}
