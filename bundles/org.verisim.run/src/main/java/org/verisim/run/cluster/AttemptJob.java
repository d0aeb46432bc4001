package org.verisim.run.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.base.cluster.ClusterJob;
import org.verisim.base.files.AtomicFile;
import org.verisim.graph.Graph;
import org.verisim.run.domain.DomainCache;
import org.verisim.run.generate.ModelSearch;
import org.verisim.run.output.ModelFormats;
import org.verisim.run.output.ModelWriter;
import org.verisim.run.problem.PosedProblem;
import org.verisim.run.problem.ProblemPoser;
import org.verisim.run.series.ModelJudge;
import org.verisim.run.series.ModelSink;
import org.verisim.run.series.OccurrenceScan;
import org.verisim.run.series.SeededAttempt;
import org.verisim.run.series.SeriesOptions;
import org.verisim.run.threads.BackgroundResult;
import org.verisim.solver.Solver;
import org.verisim.solver.problem.UnsatisfiableException;

/**
 * A worker's side of a series. A task's number is the seed of its attempt, and names its file.
 *
 * @param scratch where its files go; like the two folders in which they will lie, it is absolute
 */
record AttemptJob(
    PortableSpec spec,
    @Nullable String violated,
    int count,
    String scratch,
    String folder,
    String bestEffortFolder,
    @Nullable Instant deadline)
    implements ClusterJob<AttemptSummary> {

  Path model(long seed) {
    return Path.of(scratch, Long.toHexString(seed) + ".model");
  }

  Path bestEffort(long seed) {
    return Path.of(scratch, Long.toHexString(seed) + ".partial");
  }

  @Override
  public Tasks<AttemptSummary> prepare(Progress progress) {
    // The series has posed the same problem, and has passed on the notes about it.
    PosedProblem posed =
        deep(() -> ProblemPoser.pose(spec.spec(), new DomainCache(), progress.silent()));
    ModelSearch search = ModelSearch.of(posed, posed.breaking(violated));
    ModelWriter format = ModelFormats.writer(posed.spec().files(), posed.domain().metamodel());
    SeriesOptions options = new SeriesOptions(count, 0, 1, null);
    Solver solver = deep(() -> search.newSolver(progress.silent()));
    ModelJudge judge = search.judge();
    List<Object> possible = OccurrenceScan.possible(search.problem().schema());
    return (seed, task) -> {
      SeededAttempt own = new SeededAttempt(solver, judge, new Sink(this, format, seed), options);
      Duration left = deadline == null ? null : Duration.between(Instant.now(), deadline);
      try {
        return summary(deep(() -> own.run(seed, new TimeLimit(task, left))), possible);
      } catch (UnsatisfiableException proof) {
        return new AttemptSummary.Refuted(proof.clash());
      }
    };
  }

  /** Runs on a stack as deep as that of the local engine's threads. */
  private static <T> T deep(Supplier<T> work) {
    return BackgroundResult.start("solver", work).join();
  }

  private static AttemptSummary summary(SeededAttempt.Result result, List<Object> possible) {
    if (result instanceof SeededAttempt.Valid valid) {
      return new AttemptSummary.Written(
          valid.fingerprint(),
          valid.size(),
          valid.classCounts(),
          IntStream.range(0, possible.size())
              .filter(place -> valid.occurrences().contains(possible.get(place)))
              .boxed()
              .toList(),
          valid.searchTime());
    }
    SeededAttempt.Failed failed = (SeededAttempt.Failed) result;
    SeededAttempt.BestEffort reached = failed.bestEffort();
    return new AttemptSummary.Failed(
        reached != null && reached.keep().get().isPresent() ? reached.size() : 0,
        new TreeMap<>(failed.resistance()));
  }

  private record Sink(AttemptJob job, ModelWriter format, long seed) implements ModelSink {
    @Override
    public Draft draft(Graph model, Progress progress) {

      AtomicFile.write(job.model(seed), format.content(model, Path.of(job.folder), progress));
      return number -> Optional.empty();
    }

    @Override
    public Optional<Path> keepBestEffort(Graph model) {
      Path file = job.bestEffort(seed);
      AtomicFile.write(file, format.content(model, Path.of(job.bestEffortFolder), Progress.NONE));
      return Optional.of(file);
    }
  }
}
