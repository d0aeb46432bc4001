package org.verisim.run.cluster;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;
import org.verisim.base.cluster.ClusterJob;
import org.verisim.base.files.AtomicFile;
import org.verisim.run.coverage.OccurrenceScan;
import org.verisim.run.generate.ModelRequest;
import org.verisim.run.generate.ModelSearch;
import org.verisim.run.output.OutputFolder;
import org.verisim.run.series.AttemptSource;
import org.verisim.run.series.SeededAttempt;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.solver.problem.UnsatisfiableException;

/** Runs series whose attempts are made on a cluster. */
public final class ClusterSeries implements AutoCloseable {
  private final Function<Progress, Cluster> connector;
  private final PortableRequest recipe;
  private final List<Path> scratches = new ArrayList<>();
  private @Nullable Cluster cluster;

  /** Connects only when the first attempt is due, so that bad input is refused at once. */
  public ClusterSeries(Function<Progress, Cluster> connector, ModelRequest request) {
    this.connector = connector;
    recipe = PortableRequest.of(request);
  }

  /** Like {@link ModelSearch#run}, with the same result. */
  public SeriesResult run(
      ModelSearch generation,
      @Nullable String violated,
      SeriesOptions options,
      OutputFolder output,
      Progress progress) {
    Instant deadline = options.timeout() == null ? null : Instant.now().plus(options.timeout());
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path scratch = output.folder().toAbsolutePath().resolve(".verisim-" + unique + ".tmp");
    AttemptJob job =
        new AttemptJob(recipe, violated, options.count(), scratch.toString(), deadline);
    try {
      return generation.runBy(
          options,
          output,
          clock -> {
            if (cluster == null) {
              cluster = connector.apply(clock);
            }
            AtomicFile.createFolder(scratch);
            scratches.add(scratch);
            return new Remote(
                job,
                cluster.share(job, scratch),
                cluster.slots(),
                OccurrenceScan.possible(generation.problem().schema()),
                output);
          },
          progress);
    } finally {
      delete(scratch);
    }
  }

  /** An attempt that was no longer wanted may have written its file late. */
  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
    scratches.forEach(ClusterSeries::delete);
  }

  private static void delete(Path scratch) {
    files(scratch).forEach(File::delete);
    scratch.toFile().delete();
  }

  private static Stream<File> files(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of);
  }

  private record Remote(
      AttemptJob job,
      ClusterJob.Tasks<AttemptSummary> tasks,
      int width,
      List<Object> possible,
      OutputFolder output)
      implements AttemptSource {
    @Override
    public SeededAttempt.Result run(long seed, Progress progress) {
      AttemptSummary summary;
      try {
        summary = tasks.run(seed, progress);
      } catch (CancelledException e) {
        return new SeededAttempt.Failed(null, Map.of());
      }
      if (summary instanceof AttemptSummary.Written model) {
        return new SeededAttempt.Valid(
            output.adopt(job.model(seed)),
            model.fingerprint(),
            model.size(),
            model.classCounts(),
            model.occurrences().stream().map(possible::get).collect(toUnmodifiableSet()),
            model.searchTime());
      }
      if (summary instanceof AttemptSummary.Failed failed) {
        return new SeededAttempt.Failed(
            new SeededAttempt.BestEffort(failed.reached(), () -> keep(seed)), failed.resistance());
      }
      throw new UnsatisfiableException(
          ((AttemptSummary.Refuted) summary).clash().stream().map(this::asTyped).toList());
    }

    private Optional<Path> keep(long seed) {
      List<Path> companions =
          files(Path.of(job.scratch()))
              .filter(file -> !file.getName().endsWith(AttemptJob.SUFFIX) && !file.isHidden())
              .map(File::toPath)
              .toList();
      return output.adoptBestEffort(job.bestEffort(seed), companions);
    }

    private Diagnostic asTyped(Diagnostic line) {
      Location place = line.location();
      return new Diagnostic(
          line.severity(),
          new Location(job.recipe().asTyped(place.file()), place.line(), place.column()),
          job.recipe().asTyped(line.message()));
    }
  }
}
