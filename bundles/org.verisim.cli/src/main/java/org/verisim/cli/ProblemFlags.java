package org.verisim.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.Generator;
import org.verisim.api.Range;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code generate} that say what every model must be. */
final class ProblemFlags {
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
      converter = ScopeConverter.class,
      description =
          "Objects of a class and its subclasses; MAX may be *, and += counts on top of --start. Also a task file's scopes, such as '#int={1,2}'. Repeatable.")
  private List<ScopeFlag> scopes = new ArrayList<>();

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
      description = "A partial model, or a folder of them, that every result extends. Repeatable.")
  private List<Path> starts = new ArrayList<>();

  @Option(
      names = "--violate",
      paramLabel = "PATTERN|each",
      order = 29,
      description = "Break this constraint and nothing else; each writes DIR/PATTERN/1.xmi, ...")
  private @Nullable String violate;

  @Option(
      names = "--use",
      paramLabel = "PART",
      order = 40,
      description =
          "Use only this part of the metamodel, such as 'package shop excluding { Order }'. Repeatable.")
  private List<String> vocabulary = new ArrayList<>();

  @Option(
      names = "--enforce",
      paramLabel = "PATTERNS",
      order = 41,
      description =
          "Enforce only these constraints, such as 'package rules excluding { noLoop }'. Repeatable.")
  private List<String> enforced = new ArrayList<>();

  @Option(
      names = "--optional-constraints",
      order = 42,
      description = "Drop the constraints if no model is found that keeps them.")
  private boolean optionalConstraints;

  @Option(
      names = "--objective",
      paramLabel = "OBJECTIVE",
      order = 43,
      description =
          "Such as 'minimize cost { server = 5 }' or 'cost { link = 1 } <= 8'. Repeatable.")
  private List<String> objectives = new ArrayList<>();

  @Option(
      names = "--start-except",
      paramLabel = "PATH",
      order = 44,
      description = "Skip this in the folders of --start. Repeatable.")
  private List<Path> skippedStarts = new ArrayList<>();

  @Option(
      names = "--ignore-attributes",
      paramLabel = "CLASS.attribute=*",
      order = 45,
      description = "Choose these values of --start anew; =VALUE only that one. Repeatable.")
  private List<String> ignored = new ArrayList<>();

  void applyTo(Generator generator) {
    Optional.ofNullable(root).ifPresent(generator::root);
    Optional.ofNullable(nodes).ifPresent(generator::nodes);
    scopes.forEach(scope -> scope.addTo(generator));
    exclusions.forEach(generator::exclude);
    for (Path start : starts) {
      generator.addStart(
          start, Files.isDirectory(start) ? skippedStarts.toArray(Path[]::new) : new Path[0]);
    }
    Optional.ofNullable(violate).ifPresent(generator::violate);
    vocabulary.forEach(generator::use);
    enforced.forEach(generator::enforce);
    generator.optionalConstraints(optionalConstraints);
    objectives.forEach(generator::objective);
    ignored.forEach(generator::ignoreAttributes);
  }

  interface ScopeFlag {
    void addTo(Generator generator);
  }

  static final class ScopeConverter implements ITypeConverter<ScopeFlag> {
    @Override
    public ScopeFlag convert(String text) {
      int equals = text.indexOf('=');
      if (equals <= 0) {
        throw new TypeConversionException(
            "'" + text + "' is not a scope; write CLASS=5, CLASS=5..20 or CLASS=5..*");
      } else if (text.startsWith("#")) {
        return generator -> generator.scope(text);
      }
      String name = text.substring(0, equals).strip();
      Range range = OptionConverters.range(text.substring(equals + 1));
      return name.endsWith("+")
          ? generator ->
              generator.scope("#<" + name.substring(0, name.length() - 1) + "> += " + range)
          : generator -> generator.scope(name, range);
    }
  }
}
