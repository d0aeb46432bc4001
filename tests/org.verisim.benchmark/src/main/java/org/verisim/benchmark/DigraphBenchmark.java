package org.verisim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.generate.DirectedScaleFreeGraphGenerator;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.util.SupplierUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Times whole {@code digraph generate} processes beside JGraphT's generators. Those run in this JVM
 * and write nothing, which favours them. They get fewer edges: the directed one scans the nodes for
 * each edge, and both keep an object for each.
 */
@Command(
    name = "benchmark digraph",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Measures the digraph models beside JGraphT's scale-free generators.")
public final class DigraphBenchmark implements Callable<Integer> {
  private static final double LIMIT_SECONDS = 300;
  private static final int EDGES_PER_NODE = 10;

  private double baseline;

  @Option(names = "--edges", description = "edges in the largest graph; at least 100,000")
  private int edges = 10_000_000;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new DigraphBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Files.createDirectories(Scratch.FOLDER);
    System.out.println(
        "| Generator | Edges | Seconds | Edges a second | Speed against the first |");
    System.out.println("|---|--:|--:|--:|--:|");
    int few = Math.max(edges / 200, 5000);
    int some = Math.max(edges / 10, 100_000);
    library(
        "JGraphT `DirectedScaleFreeGraphGenerator`",
        new DirectedScaleFreeGraphGenerator<>(0.05f, 0.05f, 1, 1, few, -1, 0, false, false));
    library(
        "JGraphT `BarabasiAlbertGraphGenerator`",
        new BarabasiAlbertGraphGenerator<>(
            EDGES_PER_NODE, EDGES_PER_NODE, some / EDGES_PER_NODE, 0));
    String real = Scratch.ROOT.resolve("examples/digraphs/classes-2.txt").toString();
    boolean succeeded = true;
    for (int size : List.of(few, some, Math.max(edges, some))) {
      succeeded &= command("sdg", size, "--nodes", String.valueOf(size / EDGES_PER_NODE));
    }
    succeeded &= command("match", some, "--like", real);
    return succeeded ? 0 : 1;
  }

  private void library(String name, GraphGenerator<Integer, DefaultEdge, Integer> generator) {
    Graph<Integer, DefaultEdge> graph =
        new SimpleDirectedGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    long start = System.nanoTime();
    generator.generateGraph(graph);
    print(name + ", in memory", graph.edgeSet().size(), (System.nanoTime() - start) / 1e9);
  }

  /** Returns whether the file has as many lines as were asked for. */
  private boolean command(String model, int size, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Scratch.LAUNCHER));
    command.addAll(List.of("digraph", "generate", "--model", model, "--out", "digraphs"));
    command.addAll(List.of("--edges", String.valueOf(size)));
    command.addAll(List.of(options));
    Path file = Scratch.FOLDER.resolve("digraphs/1.txt");
    Run run = Run.of(command, "-Xmx1g", LIMIT_SECONDS);
    try (Stream<String> lines = run.succeeded() ? Files.lines(file) : Stream.empty()) {
      if (lines.count() != size) {
        System.out.println("| `" + model + "`, written | " + size + " | failed | | |");
        return false;
      }
    } finally {
      Files.deleteIfExists(file);
    }
    print("`" + model + "`, written", size, run.seconds());
    return true;
  }

  private void print(String name, int size, double seconds) {
    double rate = size / seconds;
    baseline = baseline == 0 ? rate : baseline;
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.2f | %,.0f | %.1f× |%n",
        name,
        size,
        seconds,
        rate,
        rate / baseline);
  }
}
