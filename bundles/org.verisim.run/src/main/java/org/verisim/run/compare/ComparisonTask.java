package org.verisim.run.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.base.output.OutputClaims;
import org.verisim.base.output.OutputRules;
import org.verisim.charts.page.ReportPage;
import org.verisim.charts.realism.RealismReport;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Pattern;
import org.verisim.realism.compare.SampleSet;
import org.verisim.realism.compare.SetComparer;
import org.verisim.realism.compare.SetComparison;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.report.ReportFile;
import org.verisim.vql.CompiledPatterns;

/** From folders to a comparison. Names are checked before any model is read. */
public record ComparisonTask(LoadedDomain domain, CompareOptions options) {
  private static final String REAL = "real";

  public SetComparison run(Progress progress) {
    List<Pattern> patterns = options.patterns().stream().map(this::pattern).distinct().toList();
    List<String> names = names();
    SampleSet real = read(REAL, options.real(), progress);
    List<SampleSet> generated = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      generated.add(read(names.get(i), options.generated().get(i).path(), progress));
    }
    return compare(real, generated, patterns, progress);
  }

  /** Compares sets that the caller has read with the real one. */
  public SetComparison compare(List<SampleSet> generated, Progress progress) {
    return compare(read(REAL, options.real(), progress), generated, List.of(), progress);
  }

  private SetComparison compare(
      SampleSet real, List<SampleSet> generated, List<Pattern> patterns, Progress progress) {
    return new SetComparer(
            domain.schema(),
            domain.queries().constraints(),
            patterns,
            options.ranges(),
            options.seed())
        .compare(real, generated, progress);
  }

  /** The report on a comparison. */
  public static ReportPage page(SetComparison comparison, Progress progress) {
    String packages =
        comparison.dimensions().schema().types().stream()
            .map(NodeType::packageName)
            .distinct()
            .collect(Collectors.joining(", ", "Metamodel ", ""));
    return RealismReport.of(comparison, packages, progress);
  }

  /** Compares, and writes the report if a file is named for it. */
  public SetComparison run(@Nullable Path report, boolean overwrite, Progress progress) {
    try (OutputClaims claims = new OutputClaims()) {
      ReportFile page =
          ReportFile.claim(
              report, claims, new OutputRules(domain.files().all(), overwrite), progress);
      if (page.isWanted() && overwrite) {
        claims.protect(SampleReader.files(domain.metamodel(), options.real()));
        options
            .generated()
            .forEach(set -> claims.protect(SampleReader.files(domain.metamodel(), set.path())));
      }
      SetComparison comparison = run(progress);
      page.write(() -> page(comparison, progress), progress);
      return comparison;
    }
  }

  private SampleSet read(String name, Path path, Progress progress) {
    return new SampleSet(name, SampleReader.read(domain.metamodel(), path, progress));
  }

  /** Given names stand; one taken from a folder gets a number if it is in use. */
  private List<String> names() {
    List<String> taken = new ArrayList<>(List.of(REAL));
    for (String name : options.generated().stream().flatMap(set -> set.name().stream()).toList()) {
      if (taken.contains(name)) {
        throw refusal("two sets are named '" + name + "'; give each a name of its own");
      }
      taken.add(name);
    }
    return options.generated().stream()
        .map(set -> set.name().orElseGet(() -> freeName(set.path(), taken)))
        .toList();
  }

  private static String freeName(Path path, List<String> taken) {
    String base =
        Optional.ofNullable(path.toAbsolutePath().normalize().getFileName())
            .map(Path::toString)
            .orElse("generated");
    String name = base;
    for (int number = 2; taken.contains(name); number++) {
      name = base + " " + number;
    }
    taken.add(name);
    return name;
  }

  private Pattern pattern(String name) {
    CompiledPatterns queries = domain.queries();
    List<CompiledPatterns.Entry> found = queries.named(name);
    if (found.isEmpty()) {
      List<String> known = queries.patterns().stream().map(CompiledPatterns.Entry::name).toList();
      String advice =
          known.isEmpty()
              ? "; add its .vql file to the constraints"
              : SpellingSuggestions.hint(name, known);
      throw refusal("there is no pattern '" + name + "' to count" + advice);
    }
    if (found.size() > 1) {
      throw refusal("several packages have a pattern '" + name + "'; write package::" + name);
    }
    return found.get(0).pattern();
  }

  private static InputException refusal(String message) {
    return new InputException(Location.NOWHERE, message);
  }
}
