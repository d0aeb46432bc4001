package org.verisim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * One finished process.
 *
 * @param liveMegabytes the most heap that any collection left in use; 0 if none was needed
 */
record Run(boolean succeeded, double seconds, int liveMegabytes, String output) {
  private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

  /** Starts a process. */
  interface Starter {
    Run start() throws IOException, InterruptedException;
  }

  /** The middle one of several runs by time, or the first that fails. */
  static Run median(int count, Starter starter) throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    do {
      Run run = starter.start();
      if (!run.succeeded()) {
        return run;
      }
      runs.add(run);
    } while (runs.size() < count);
    runs.sort(Comparator.comparingDouble(Run::seconds));
    return runs.get(runs.size() / 2);
  }

  /** Runs a JVM, or a launcher that reads {@code JAVA_OPTS}, and ends it at the limit. */
  static Run of(List<String> command, String javaOptions, double limitSeconds)
      throws IOException, InterruptedException {
    Path scratch = Files.createDirectories(Scratch.FOLDER);
    Path output = scratch.resolve("output.txt");
    Path log = scratch.resolve("gc.log");
    Files.writeString(log, "");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectOutput(output.toFile())
            .redirectError(scratch.resolve("errors.txt").toFile());
    builder.environment().put("JAVA_OPTS", javaOptions + " -Xlog:gc:file=gc.log::filecount=0");
    long start = System.nanoTime();
    Process process = builder.start();
    boolean ended = process.waitFor((long) (limitSeconds * 1000), TimeUnit.MILLISECONDS);
    double seconds = (System.nanoTime() - start) / 1e9;
    process.destroyForcibly().waitFor();
    int live =
        HEAP_AFTER_COLLECTION
            .matcher(Files.readString(log))
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .max()
            .orElse(0);
    return new Run(
        ended && process.exitValue() == 0, seconds, live, Files.readString(output).strip());
  }
}
