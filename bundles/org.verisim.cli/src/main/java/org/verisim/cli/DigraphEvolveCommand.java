package org.verisim.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.verisim.api.DigraphEvolver;
import org.verisim.api.Digraphs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code verisim digraph evolve}. */
@Command(
    name = "evolve",
    description = "Write the next versions of a digraph, by the model SEDGE.",
    footer = {
      "",
      "Examples:",
      "  verisim digraph evolve deps.txt --add-nodes 20 --add-edges 90 --steps 3 --out next",
      "  verisim digraph evolve deps-1.txt --like deps-2.txt --count 10 --out next"
    })
final class DigraphEvolveCommand extends DigraphSubcommand {
  @Parameters(paramLabel = "EDGES", description = "The edge list to start from.")
  private Path start;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description =
          "The folder for the last versions, 1.txt and so on. Those before go into DIR/step-1/ and so on.")
  private Path out;

  @Option(
      names = "--add-nodes",
      paramLabel = "N",
      order = 2,
      description = "Nodes that each step adds.")
  private @Nullable Integer addedNodes;

  @Option(
      names = "--add-edges",
      paramLabel = "E",
      order = 3,
      description = "Edges that each step adds.")
  private @Nullable Integer addedEdges;

  @Option(
      names = "--remove-nodes",
      paramLabel = "N",
      order = 4,
      description = "Random nodes that each step first removes, with their edges.")
  private @Nullable Integer removedNodes;

  @Option(
      names = "--remove-edges",
      paramLabel = "E",
      order = 5,
      description = "Further random edges that each step first removes.")
  private @Nullable Integer removedEdges;

  @Option(
      names = "--like",
      paramLabel = "LATER",
      order = 6,
      description =
          "A real later version. The amounts and parameters that are not given are taken from it.")
  private @Nullable Path like;

  @Option(
      names = "--steps",
      paramLabel = "K",
      order = 7,
      description = "Versions in a series (default: 1).")
  private int steps = 1;

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 8,
      description = "Independent series (default: 1).")
  private int count = 1;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      order = 9,
      description = "Also compare the last versions with --like, in one page with charts.")
  private @Nullable Path report;

  @Option(
      names = "--alpha",
      paramLabel = "P",
      order = 20,
      description = "The probability that an edge must end at a new node (default: 0.5).")
  private @Nullable Double alpha;

  @Option(
      names = "--beta",
      paramLabel = "P",
      order = 21,
      description = "The probability that it must start at one (default: 0.4).")
  private @Nullable Double beta;

  @Mixin private DigraphParameters.Sparse sparse;

  @Mixin private OverwriteOption overwrite;

  @Override
  Result run(TerminalMonitor monitor) {
    DigraphEvolver evolver = prepared(Digraphs.evolver(start), monitor).steps(steps).count(count);
    overwrite.applyTo(evolver);
    ifGiven(addedNodes, evolver::addNodes);
    ifGiven(addedEdges, evolver::addEdges);
    ifGiven(removedNodes, evolver::removeNodes);
    ifGiven(removedEdges, evolver::removeEdges);
    ifGiven(like, evolver::like);
    ifGiven(report, evolver::report);
    ifGiven(alpha, value -> evolver.parameter("alpha", value));
    ifGiven(beta, value -> evolver.parameter("beta", value));
    sparse.passTo(evolver::parameter);
    return DigraphSummary.result(evolver.writeTo(out), report);
  }
}
