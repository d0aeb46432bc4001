package org.verisim.run.script.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.stream.Collectors;
import org.verisim.run.script.resolve.ResolvedTask;
import org.verisim.run.series.SeriesResult;

/** A CSV table with a row for each run. Its first three columns are the VIATRA Solver's. */
final class RunStatistics {
  private static final String HEADER =
      "Task,Run,Result,Ending,Models,Requested,Fewest objects,Most objects,Attempts,Seed,"
          + "Milliseconds,Costs,Format\r\n";
  private static final String FORMAT = "1";

  private final StringBuilder rows = new StringBuilder(HEADER);

  void add(RunResult result, long seed) {
    SeriesResult series = result.series();
    IntSummaryStatistics sizes =
        series.models().stream().mapToInt(SeriesResult.Model::size).summaryStatistics();
    boolean none = series.models().isEmpty();
    row(
        result.task().number(),
        result.run(),
        series.ending() == SeriesResult.Ending.COMPLETE ? "ModelResult" : "UnknownResult",
        series.ending().name().toLowerCase(Locale.ROOT).replace('_', '-'),
        series.models().size(),
        series.requested(),
        none ? "" : sizes.getMin(),
        none ? "" : sizes.getMax(),
        series.attempts(),
        seed,
        series.elapsed().toMillis(),
        result.costs().stream()
            .map(costs -> costs.toString().replace(",", ""))
            .collect(Collectors.joining(" ")));
  }

  void addImpossible(ResolvedTask task, int run, long seed) {
    int requested = task.source().search().number();
    row(
        task.number(),
        run,
        "InconsistencyResult",
        "unsatisfiable",
        0,
        requested,
        "",
        "",
        "",
        seed,
        "",
        "");
  }

  /** No cell holds a user's text, so none needs quotes. */
  private void row(Object... cells) {
    for (Object cell : cells) {
      rows.append(cell).append(',');
    }
    rows.append(FORMAT).append("\r\n");
  }

  /** CSV has no comments to sign with, so we know our own file by its header. */
  void write(Path file, SideFiles files) {
    files.write(file, out -> out.write(rows.toString().getBytes(UTF_8)), RunStatistics::hasHeader);
  }

  private static boolean hasHeader(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEADER.length()), UTF_8).equals(HEADER);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
