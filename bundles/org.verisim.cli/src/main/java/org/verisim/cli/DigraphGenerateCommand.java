package org.verisim.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.verisim.api.DigraphGenerator;
import org.verisim.api.DigraphModel;
import org.verisim.api.Digraphs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code verisim digraph generate}. */
@Command(
    name = "generate",
    description = "Write random digraphs of a given size, or like a real one.",
    footer = {
      "",
      "Examples:",
      "  verisim digraph generate --nodes 1000 --edges 5000 --out graphs",
      "  verisim digraph generate --like deps.txt --model match --count 10 --out graphs"
    })
final class DigraphGenerateCommand extends DigraphSubcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The folder for 1.txt, 2.txt and so on.")
  private Path out;

  @Option(names = "--nodes", paramLabel = "N", order = 2, description = "Nodes in each graph.")
  private @Nullable Integer nodes;

  @Option(names = "--edges", paramLabel = "E", order = 3, description = "Edges in each graph.")
  private @Nullable Integer edges;

  @Option(
      names = "--like",
      paramLabel = "EDGES",
      order = 4,
      description =
          "A real edge list. The size and parameters that are not given are taken from it.")
  private @Nullable Path like;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 5,
      description = "sdg (default), bollobas, gdgnc, or match, which needs --like.")
  private DigraphModel model = DigraphModel.SDG;

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 6,
      description = "How many graphs (default: 1).")
  private int count = 1;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      order = 7,
      description = "Also compare them with --like, in one page with charts.")
  private @Nullable Path report;

  @Mixin private DigraphParameters.Sparse sparse;
  @Mixin private DigraphParameters.Baselines baselines;

  @Mixin private OverwriteOption overwrite;

  @Override
  Result run(TerminalMonitor monitor) {
    DigraphGenerator generator = prepared(Digraphs.generator(), monitor).model(model).count(count);
    overwrite.applyTo(generator);
    ifGiven(nodes, generator::nodes);
    ifGiven(edges, generator::edges);
    ifGiven(like, generator::like);
    ifGiven(report, generator::report);
    sparse.passTo(generator::parameter);
    baselines.passTo(generator::parameter);
    return DigraphSummary.result(generator.writeTo(out), report);
  }
}
