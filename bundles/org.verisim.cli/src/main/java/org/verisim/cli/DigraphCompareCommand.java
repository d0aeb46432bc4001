package org.verisim.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.api.DigraphComparer;
import org.verisim.api.DigraphComparison;
import org.verisim.api.Digraphs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code verisim digraph compare}. */
@Command(
    name = "compare",
    description = "Measure how closely generated digraphs resemble a real one.",
    footer = {
      "",
      "Example:",
      "  verisim digraph compare --real deps.txt --generated sdg=graphs match=rewired \\",
      "      --report digraphs.html"
    })
final class DigraphCompareCommand extends DigraphSubcommand {
  @Option(
      names = "--real",
      required = true,
      paramLabel = "EDGES",
      order = 1,
      description = "The real edge list.")
  private Path real;

  @Option(
      names = "--generated",
      required = true,
      arity = "1..*",
      paramLabel = "[NAME=]FILE_OR_DIR",
      order = 2,
      converter = CompareCommand.NamedSet.Converter.class,
      description = "A set of generated graphs. Repeatable.")
  private List<CompareCommand.NamedSet> generated;

  @Option(
      names = "--base",
      paramLabel = "EDGES",
      order = 3,
      description = "The version that all evolved from, to compare their new nodes too.")
  private @Nullable Path base;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      order = 4,
      description = "Also write one self-contained page with charts.")
  private @Nullable Path report;

  @Mixin private OverwriteOption overwrite;

  @Override
  Result run(TerminalMonitor monitor) {
    DigraphComparer comparer = prepared(Digraphs.comparer(real), monitor);
    for (CompareCommand.NamedSet set : generated) {
      if (set.name().isPresent()) {
        comparer.generated(set.name().get(), set.path());
      } else {
        comparer.generated(set.path());
      }
    }
    overwrite.applyTo(comparer);
    ifGiven(base, comparer::base);
    ifGiven(report, comparer::report);
    DigraphComparison comparison = comparer.compare();
    return new Result(
        ExitCode.DONE,
        comparison.toString().lines().toList(),
        report == null ? List.of() : List.of("Wrote " + report + "."),
        () -> DigraphSummary.json(comparison));
  }
}
