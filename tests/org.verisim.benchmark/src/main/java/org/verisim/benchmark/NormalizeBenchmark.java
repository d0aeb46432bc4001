package org.verisim.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole {@code normalize} processes, in memory and in a small heap, beside {@code sort}. */
@Command(
    name = "benchmark normalize",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Measures normalize beside sort, which neither renumbers nor checks.")
public final class NormalizeBenchmark implements Callable<Integer> {
  private static final double LIMIT_SECONDS = 300;
  private static final String SMALL_HEAP = "-Xmx64m";

  @Option(names = "--edges", description = "edges in each input")
  private int edges = 5_000_000;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new NormalizeBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Files.createDirectories(Scratch.FOLDER);
    System.out.println("| Input | Run | Seconds | Million edges a second | Speed against `sort` |");
    System.out.println("|---|---|--:|--:|--:|");
    try {
      boolean numbers = measure("numbers", "", edges / 5 + 1, "-k1,1n -k2,2n");
      boolean names = measure("names", "org.example.Class", edges, "");
      return numbers && names ? 0 : 1;
    } finally {
      for (String name : List.of("edges.txt", "sorted.txt", "memory.txt", "disk.txt")) {
        Files.deleteIfExists(Scratch.FOLDER.resolve(name));
      }
    }
  }

  /** Returns whether both heaps gave a result, and the same one. */
  private boolean measure(String kind, String prefix, int nodes, String sortKeys)
      throws IOException, InterruptedException {
    SplittableRandom random = new SplittableRandom(0);
    try (Writer out = Files.newBufferedWriter(Scratch.FOLDER.resolve("edges.txt"))) {
      for (int edge = 0; edge < edges; edge++) {
        out.write(prefix + random.nextInt(nodes) + " " + prefix + random.nextInt(nodes) + "\n");
      }
    }
    String input = String.format(Locale.ROOT, "%,d edges among %,d %s", edges, nodes, kind);
    String sorting = "env LC_ALL=C sort " + sortKeys + " -o sorted.txt edges.txt";
    Run sort = Run.of(List.of(sorting.split(" +")), "", LIMIT_SECONDS);
    print(input, "`" + ("sort " + sortKeys).strip() + "`", sort, sort);
    Run memory = normalize("memory.txt", "-Xmx2g");
    print(input, "`normalize`", memory, sort);
    Run disk = normalize("disk.txt", SMALL_HEAP);
    print(input, "`normalize`, `" + SMALL_HEAP + "`", disk, sort);
    boolean same =
        memory.succeeded()
            && disk.succeeded()
            && Files.mismatch(
                    Scratch.FOLDER.resolve("memory.txt"), Scratch.FOLDER.resolve("disk.txt"))
                < 0;
    if (!same) {
      System.err.println("the two heaps did not give the same file for " + input);
    }
    return same;
  }

  private Run normalize(String output, String heap) throws IOException, InterruptedException {
    String launcher = Scratch.LAUNCHER;
    return Run.of(
        List.of(launcher, "normalize", "edges.txt", "--out", output), heap, LIMIT_SECONDS);
  }

  private void print(String input, String name, Run run, Run sort) {
    String ratio = String.format(Locale.ROOT, "%.1f×", sort.seconds() / run.seconds());
    String figures =
        String.format(
            Locale.ROOT,
            "%.2f | %.1f | %s",
            run.seconds(),
            edges / 1e6 / run.seconds(),
            sort.succeeded() ? ratio : "");
    System.out.println(
        "| " + input + " | " + name + " | " + (run.succeeded() ? figures : "failed | |") + " |");
  }
}
