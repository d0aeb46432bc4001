package org.verisim.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.Comparer;
import org.verisim.api.ComparisonResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code verisim compare}. */
@Command(
    name = "compare",
    description = "Measure how closely generated models resemble real ones.",
    footer = {
      "",
      "Example:",
      "  verisim compare shop.ecore --constraints shop.vql --real samples \\",
      "      --generated learned=models --generated unguided=random --report realism.html"
    })
final class CompareCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "M.ecore", description = "The files of the metamodel.")
  private List<Path> metamodels;

  @Mixin private DomainOptions domain;

  @Option(
      names = "--real",
      required = true,
      paramLabel = "DIR",
      order = 10,
      description = "The real models.")
  private Path real;

  @Option(
      names = "--generated",
      required = true,
      arity = "1..*",
      paramLabel = "[NAME=]DIR",
      order = 11,
      converter = NamedSet.Converter.class,
      description = "A set of generated models, by default named after its folder. Repeatable.")
  private List<NamedSet> generated;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      order = 12,
      description = "Also write one self-contained page with charts.")
  private @Nullable Path report;

  @Option(
      names = "--metric",
      paramLabel = "PATTERN",
      order = 13,
      description = "Also compare the number of matches of a pattern of --constraints. Repeatable.")
  private List<String> patterns = new ArrayList<>();

  @Option(
      names = "--range",
      paramLabel = "N",
      order = 14,
      description =
          "Measure diversity on neighbourhoods N links deep (default: 1, 2, 5). Repeatable.")
  private List<Integer> ranges = new ArrayList<>();

  @Mixin private SeedOption seed;

  @Mixin private OverwriteOption overwrite;

  @Mixin private LimitOptions limits;

  @Override
  Result run(TerminalMonitor monitor) {
    // Charts need font metrics but no display, and one that is named may be unreachable.
    System.setProperty("java.awt.headless", "true");
    Comparer comparer = domain.load(metamodels, limits, monitor).comparer(real);
    for (NamedSet set : generated) {
      set.name()
          .ifPresentOrElse(
              name -> comparer.generated(name, set.path()), () -> comparer.generated(set.path()));
    }
    patterns.forEach(comparer::metric);
    ranges.forEach(comparer::range);
    Optional<Path> page = Optional.ofNullable(report);
    page.ifPresent(comparer::report);
    overwrite.applyTo(comparer);
    seed.applyTo(comparer);
    limits.applyTo(comparer, monitor);

    ComparisonResult result = comparer.compare();
    return new Result(
        ExitCode.DONE,
        result.toString().lines().toList(),
        page.map(file -> "Wrote " + file + ".").stream().toList(),
        () -> new ComparisonJson(result).toJson(page));
  }

  record NamedSet(Optional<String> name, Path path) {
    static final class Converter implements ITypeConverter<NamedSet> {
      @Override
      public NamedSet convert(String text) {
        int equals = text.indexOf('=');
        // Experiments often have folders such as seed=1.
        if (equals < 0 || Files.exists(OptionConverters.path(text))) {
          return new NamedSet(Optional.empty(), OptionConverters.path(text));
        }
        return new NamedSet(
            Optional.of(text.substring(0, equals)),
            OptionConverters.path(text.substring(equals + 1)));
      }
    }
  }
}
