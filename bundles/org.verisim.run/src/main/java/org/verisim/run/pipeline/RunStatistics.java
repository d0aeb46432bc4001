package org.verisim.run.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.verisim.run.series.SeriesResult;

/** A CSV table with a row for each run. Its first three columns are the VIATRA Solver's. */
final class RunStatistics {
  static final String HEADER =
      "Task,Run,Result,Ending,Models,Requested,Fewest objects,Most objects,Attempts,Seed,"
          + "Milliseconds,Costs,Format\r\n";
  private static final String FORMAT = "1";

  /** The cell of the milliseconds, which is the third from the end of its row. */
  private static final Pattern TIME = Pattern.compile("\\d*(?=,[^,\\n]*,[^,\\n]*\\n)");

  private final StringBuilder rows = new StringBuilder(HEADER);

  void add(int task, TaskProduct.Models result, long seed) {
    SeriesResult series = result.outcome().series();
    IntSummaryStatistics sizes =
        series.models().stream().mapToInt(SeriesResult.Model::size).summaryStatistics();
    boolean none = series.models().isEmpty();
    row(
        task,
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
        result.outcome().costs().stream()
            .map(costs -> costs.toString().replace(",", ""))
            .collect(Collectors.joining(" ")));
  }

  void addImpossible(int task, int run, int requested, long seed) {
    row(task, run, "InconsistencyResult", "unsatisfiable", 0, requested, "", "", "", seed, "", "");
  }

  /** No cell holds a user's text, so none needs quotes. */
  private void row(Object... cells) {
    for (Object cell : cells) {
      rows.append(cell).append(',');
    }
    rows.append(FORMAT).append("\r\n");
  }

  String text() {
    return rows.toString();
  }

  /** Whether a file holds exactly this table but for the times, in which no two runs agree. */
  boolean isIn(Path file) {
    try {
      return Files.size(file) < 2L * rows.length()
          && TIME.matcher(Files.readString(file))
              .replaceAll("")
              .equals(TIME.matcher(rows).replaceAll(""));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
