package org.verisim.api.internal.digraph;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.compare.ReportFile;
import org.verisim.api.internal.series.TimeLimit;
import org.verisim.base.Progress;
import org.verisim.digraph.measure.GraphComparison;

/** Graphs that were written, and their comparison with the real one if a report was wanted. */
public record Reported(Batch batch, @Nullable GraphComparison comparison, Duration elapsed) {
  /**
   * Does the work, and then writes the report.
   *
   * @param base the version that the graphs evolved from, if they did
   */
  public static Reported of(
      Function<Progress, Batch> work,
      @Nullable Path like,
      @Nullable Path base,
      @Nullable Path report,
      long seed,
      TimeLimit progress) {
    if (report == null || like == null) {
      return new Reported(work.apply(progress), null, progress.elapsed());
    }
    ReportFile.requireWritable(report);
    Batch batch = work.apply(progress);
    List<Path> files = batch.graphs().stream().map(Written::file).toList();
    Comparing comparing =
        new Comparing(like, List.of(new Comparing.Source(batch.model(), files)), base, seed);
    return new Reported(batch, comparing.run(report, progress), progress.elapsed());
  }
}
