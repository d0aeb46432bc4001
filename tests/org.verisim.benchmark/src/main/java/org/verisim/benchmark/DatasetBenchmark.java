package org.verisim.benchmark;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole {@code dataset} processes on the movies example, beside copying what they wrote. */
@Command(
    name = "benchmark dataset",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Measures the movies example beside a plain copy of as many bytes.")
public final class DatasetBenchmark implements Callable<Integer> {
  private static final double LIMIT_SECONDS = 300;

  @Option(names = "--edges", description = "edges in the dataset")
  private long edges = 20_000_000;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new DatasetBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Files.createDirectories(Scratch.FOLDER);
    System.out.println(
        "| Run | Edges | Nodes | MB | Seconds | Million rows a second | Live heap, MB | Seconds to copy | Times the copy |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    List<Boolean> succeeded =
        List.of(
            measure("CSV, `-Xmx1g`", "-Xmx1g", "--format", "csv"),
            measure("CSV, one thread, `-Xmx64m`", "-Xmx64m", "--threads", "1"),
            measure("Parquet, `-Xmx1g`", "-Xmx1g", "--format", "parquet"));
    return succeeded.contains(false) ? 1 : 0;
  }

  /** Returns whether it wrote as many edges as asked. */
  private boolean measure(String name, String heap, String option, String value)
      throws IOException, InterruptedException {
    try {
      Run run =
          Run.of(
              List.of(
                  Scratch.LAUNCHER,
                  "dataset",
                  Scratch.ROOT.resolve("examples/movies/movies.vsconfig").toString(),
                  "--edges",
                  Long.toString(edges),
                  "--out",
                  "dataset",
                  "--json",
                  option,
                  value),
              heap,
              LIMIT_SECONDS);
      if (!run.succeeded()) {
        System.out.println("| " + name + " | failed | | | | | | | |");
        return false;
      }
      JsonObject result = JsonParser.parseString(run.output()).getAsJsonObject();
      long nodes = total(result, "nodes");
      long written = total(result, "edges");
      double copy = secondsToCopy();
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %,d | %,.0f | %.1f | %.1f | %d | %.2f | %.0f× |%n",
          name,
          written,
          nodes,
          result.get("bytes").getAsDouble() / 1e6,
          run.seconds(),
          (nodes + written) / 1e6 / run.seconds(),
          run.liveMegabytes(),
          copy,
          run.seconds() / copy);
      return written == edges;
    } finally {
      Scratch.delete("dataset");
      Scratch.delete("dataset-copy");
    }
  }

  private static long total(JsonObject result, String key) {
    return result.getAsJsonObject(key).asMap().values().stream()
        .mapToLong(JsonElement::getAsLong)
        .sum();
  }

  /** Through streams, as a file system may otherwise share the blocks and copy nothing. */
  private double secondsToCopy() throws IOException {
    Path copies = Files.createDirectories(Scratch.FOLDER.resolve("dataset-copy"));
    List<Path> files = Scratch.within("dataset").stream().filter(Files::isRegularFile).toList();
    byte[] buffer = new byte[1 << 17];
    long start = System.nanoTime();
    for (int i = 0; i < files.size(); i++) {
      try (InputStream in = Files.newInputStream(files.get(i));
          OutputStream out = Files.newOutputStream(copies.resolve(Integer.toString(i)))) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          out.write(buffer, 0, read);
        }
      }
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
