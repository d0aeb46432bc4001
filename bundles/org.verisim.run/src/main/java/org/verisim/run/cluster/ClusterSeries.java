package org.verisim.run.cluster;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;
import org.verisim.base.cluster.ClusterJob;
import org.verisim.base.output.StagedFile;
import org.verisim.run.generate.ModelSearch;
import org.verisim.run.output.ModelFolder;
import org.verisim.run.series.AttemptSource;
import org.verisim.run.series.OccurrenceScan;
import org.verisim.run.series.SeededAttempt;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.run.spec.LogLevel;
import org.verisim.run.spec.Objective;
import org.verisim.run.spec.ProblemSpec;
import org.verisim.run.spec.ValueScope;
import org.verisim.solver.problem.UnsatisfiableException;

/** Runs series whose attempts are made on a cluster. */
public final class ClusterSeries implements AutoCloseable {
  private final Function<Progress, Cluster> connector;
  private final PortableSpec spec;
  private @Nullable Cluster cluster;
  private int series;

  /** Connects only when the first attempt is due, so that bad input is refused at once. */
  public ClusterSeries(Function<Progress, Cluster> connector, GenerationSpec spec) {
    this.connector = connector;
    this.spec = new PortableSpec(spec);
  }

  /** The option that needs each model in this process, if the specification has one. */
  public static Optional<String> obstacle(GenerationSpec spec) {
    ProblemSpec problem = spec.problem();
    if (problem.objectives().stream().anyMatch(Objective.Extremum.class::isInstance)) {
      return Optional.of("objectives");
    } else if (problem.valueScopes().stream().anyMatch(ValueScope.Counted.class::isInstance)) {
      return Optional.of("scopes on the number of values");
    } else if (problem.optionalConstraints()) {
      return Optional.of("optional constraints");
    } else if (spec.search().diversityRange() != null) {
      return Optional.of("diversity ranges");
    }
    return spec.files().logLevel() == LogLevel.NONE ? Optional.empty() : Optional.of("pictures");
  }

  /** Like {@link ModelSearch#run}, with the same result. */
  public SeriesResult run(
      ModelSearch generation,
      @Nullable String violated,
      SeriesOptions options,
      ModelFolder output,
      Progress progress) {
    Instant deadline = options.timeout() == null ? null : Instant.now().plus(options.timeout());
    // Each series has its own, since two may give an attempt the same seed.
    Path scratch = output.workArea().toAbsolutePath().resolve("series-" + ++series);
    AttemptJob job =
        new AttemptJob(
            spec,
            violated,
            options.count(),
            scratch.toString(),
            output.folder().toAbsolutePath().toString(),
            output.bestEffortFolder().toAbsolutePath().toString(),
            deadline);
    return generation.runBy(
        options,
        output,
        clock -> {
          if (cluster == null) {
            cluster = connector.apply(clock);
          }
          return new Remote(
              job,
              cluster.share(job, output.workArea()),
              cluster.slots(),
              OccurrenceScan.possible(generation.problem().schema()),
              output);
        },
        progress);
  }

  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
  }

  private record Remote(
      AttemptJob job,
      ClusterJob.Tasks<AttemptSummary> tasks,
      int width,
      List<Object> possible,
      ModelFolder output)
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
            output.adopt(StagedFile.signed(job.model(seed))),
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
      return output.adoptBestEffort(() -> StagedFile.signed(job.bestEffort(seed)));
    }

    private Diagnostic asTyped(Diagnostic line) {
      Location place = line.location();
      return new Diagnostic(
          line.severity(),
          new Location(job.spec().asTyped(place.file()), place.line(), place.column()),
          job.spec().asTyped(line.message()));
    }
  }
}
