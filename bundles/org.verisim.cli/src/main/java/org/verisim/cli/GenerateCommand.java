package org.verisim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.GenerationResult;
import org.verisim.api.Generator;
import org.verisim.api.ModelFormat;
import org.verisim.api.Range;
import org.verisim.api.SolverKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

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

  @Option(
      names = "--root",
      paramLabel = "CLASS",
      order = 10,
      description = "The class of the root (default: inferred from containment).")
  private @Nullable String root;

  @Option(
      names = "--nodes",
      paramLabel = "N|MIN..MAX",
      order = 11,
      description = "Objects in each model (default: as the samples, else about 100).")
  private @Nullable Range nodes;

  @Option(
      names = "--scope",
      paramLabel = "CLASS=N|MIN..MAX",
      order = 12,
      converter = ClassScope.Converter.class,
      description = "Objects of a class and its subclasses; MAX may be *. Repeatable.")
  private List<ClassScope> scopes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "CLASS[.feature]",
      order = 13,
      description = "Leave out a class or a feature. Repeatable.")
  private List<String> exclusions = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "MODEL",
      order = 14,
      description = "A partial model that every result extends.")
  private @Nullable Path start;

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 15,
      description = "The number of models, no two of them isomorphic (default: 1).")
  private int count = 1;

  @Option(
      names = "--violate",
      paramLabel = "PATTERN|each",
      order = 29,
      description = "Break this constraint and nothing else; each writes DIR/PATTERN/1.xmi, ...")
  private @Nullable String violate;

  @Option(
      names = "--coverage",
      order = 31,
      description = "List all that no model contains, and try to prove why.")
  private boolean coverage;

  @Option(
      names = "--solver",
      paramLabel = "auto|graph|sat",
      order = 30,
      description = "Grow models, search small ones exhaustively, or both (default: auto).")
  private SolverKind solver = SolverKind.AUTO;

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

  @Mixin private SeedOption seed;

  @Mixin private LikeFlags like;

  @Mixin private LimitOptions limits;
  @Mixin private EngineOptions engine;

  @Override
  Result run(TerminalMonitor monitor) {
    Generator generator = domain.load(metamodels, monitor).generator();
    generator.count(count).solver(solver).engine(engine.engine());
    generator.format(format).xmiIds(xmiIds);
    Optional.ofNullable(extension).ifPresent(generator::extension);
    generator.proveCoverageGaps(coverage);
    Optional.ofNullable(violate).ifPresent(generator::violate);
    Optional.ofNullable(root).ifPresent(generator::root);
    Optional.ofNullable(nodes).ifPresent(generator::nodes);
    Optional.ofNullable(start).ifPresent(generator::start);
    scopes.forEach(scope -> generator.scope(scope.className(), scope.range()));
    exclusions.forEach(generator::exclude);
    like.applyTo(generator);
    seed.applyTo(generator);
    limits.applyTo(generator, monitor);

    GenerationResult result = generator.writeTo(out);
    result.messages().forEach(monitor::report);
    GenerationSummary summary = new GenerationSummary(result, monitor.elapsed());
    int status = result.isComplete() ? ExitCode.DONE : ExitCode.INCOMPLETE;
    return new Result(
        status, coverage ? summary.gapLines() : List.of(), summary.lines(), summary::json);
  }

  record ClassScope(String className, Range range) {
    static final class Converter implements ITypeConverter<ClassScope> {
      @Override
      public ClassScope convert(String text) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
          throw new TypeConversionException(
              "'" + text + "' is not a scope; write CLASS=5, CLASS=5..20 or CLASS=5..*");
        }
        return new ClassScope(
            text.substring(0, equals).strip(), OptionConverters.range(text.substring(equals + 1)));
      }
    }
  }
}
