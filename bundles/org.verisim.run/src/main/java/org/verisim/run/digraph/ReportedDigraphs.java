package org.verisim.run.digraph;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.digraph.measure.GraphComparison;
import org.verisim.run.compare.ReportFile;
import org.verisim.run.series.TimeLimit;

/** Graphs that were written, and their comparison with the real one if a report was wanted. */
public record ReportedDigraphs(
    DigraphBatch batch, @Nullable GraphComparison comparison, Duration elapsed) {
  /**
   * Does the work, and then writes the report.
   *
   * @param base the version that the graphs evolved from, if they did
   */
  public static ReportedDigraphs of(
      Function<Progress, DigraphBatch> work,
      @Nullable Path like,
      @Nullable Path base,
      @Nullable Path report,
      long seed,
      TimeLimit progress) {
    if (report == null || like == null) {
      return new ReportedDigraphs(work.apply(progress), null, progress.elapsed());
    }
    ReportFile.requireWritable(report);
    DigraphBatch batch = work.apply(progress);
    List<Path> files = batch.graphs().stream().map(WrittenDigraph::file).toList();
    DigraphComparisonRunner comparing =
        new DigraphComparisonRunner(
            like, List.of(new DigraphComparisonRunner.Source(batch.model(), files)), base, seed);
    return new ReportedDigraphs(batch, comparing.run(report, progress), progress.elapsed());
  }
}
