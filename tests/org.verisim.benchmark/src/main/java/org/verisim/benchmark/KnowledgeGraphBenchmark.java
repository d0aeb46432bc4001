package org.verisim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole {@code kg} processes at three sizes, with the rule check and without HermiT. */
@Command(
    name = "benchmark kg",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Measures kg at a tenth of a size, at that size, and at ten times as much.")
public final class KnowledgeGraphBenchmark implements Callable<Integer> {
  private static final double LIMIT_SECONDS = 300;

  /** Leaves room within 2 GB for the JVM itself. */
  private static final String HEAP = "-Xmx1500m";

  /** The PyGraft paper's largest schema, S9, with the three constructs that it leaves out. */
  private static final String EVERY_CONSTRUCT =
      """
      num_classes: 250
      max_hierarchy_depth: 5
      avg_class_depth: 3.0
      num_relations: 250
      relation_specificity: 3.0
      prop_irreflexive_relations: 0.3
      prop_asymmetric_relations: 0.3
      prop_transitive_relations: 0.3
      prop_functional_relations: 0.1
      prop_inverse_functional_relations: 0.1
      prop_untyped_entities: 0.3
      multityping: true
      avg_multityping: 2.0
      degree_skew: 0.8
      """;

  @Option(
      names = "--triples",
      description = "triples of the middle size, among a tenth as many entities")
  private int triples = 1_000_000;

  @Option(names = "--format", description = "ntriples, turtle or xml")
  private String format = "ntriples";

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new KnowledgeGraphBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Files.createDirectories(Scratch.FOLDER);
    System.out.println(
        "| Schema | Triples | Seconds | Against the middle size | Million triples a second | Live heap, MB |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    boolean template = measure("PyGraft's template", "");
    return measure("250 classes and relations, every construct", EVERY_CONSTRUCT) && template
        ? 0
        : 1;
  }

  private boolean measure(String name, String keys) throws IOException, InterruptedException {
    List<Integer> sizes = List.of(triples / 10, triples, triples * 10);
    List<Run> runs = new ArrayList<>();
    for (int size : sizes) {
      Files.writeString(
          Scratch.FOLDER.resolve("kg.yml"),
          keys + "num_entities: " + size / 10 + "\nnum_triples: " + size + "\n");
      try {
        runs.add(
            Run.of(
                List.of(
                    Scratch.LAUNCHER,
                    "kg",
                    "kg.yml",
                    "--out",
                    "kg",
                    "--format",
                    format,
                    "--no-reasoner"),
                HEAP,
                LIMIT_SECONDS));
      } finally {
        Scratch.delete("kg");
      }
    }
    for (int i = 0; i < sizes.size(); i++) {
      Run run = runs.get(i);
      String figures =
          String.format(
              Locale.ROOT,
              "%.2f | %.1f× | %.2f | %s",
              run.seconds(),
              run.seconds() / runs.get(1).seconds(),
              sizes.get(i) / 1e6 / run.seconds(),
              run.liveMegabytes() == 0 ? "" : run.liveMegabytes());
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %s |%n",
          name,
          sizes.get(i),
          run.succeeded() ? figures : "failed | | |");
    }
    return runs.stream().allMatch(Run::succeeded);
  }
}
