package org.verisim.run.series;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.run.threads.BackgroundResult;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;

/** All that is done for one seed and needs no other attempt: search, judge, draft. */
public record SeededAttempt(Solver solver, ModelJudge judge, ModelSink sink, SeriesOptions options)
    implements AttemptSource {
  /** How an attempt ended. */
  public sealed interface Result {}

  /** A valid model. Only its draft is held, so that waiting for its turn costs little memory. */
  public record Valid(
      ModelSink.Draft draft,
      Object fingerprint,
      int size,
      Map<String, Integer> classCounts,
      Set<Object> occurrences,
      Duration searchTime)
      implements Result {}

  /** No valid model. */
  public record Failed(@Nullable BestEffort bestEffort, Map<String, Long> resistance)
      implements Result {}

  /** The furthest that a failed search got, and the way to keep it as a file. */
  public record BestEffort(int size, Supplier<Optional<Path>> keep) {}

  @Override
  public int width() {
    return options.threads();
  }

  @Override
  public Result run(long seed, Progress progress) {
    Graph model = null;
    try {
      progress.checkCancelled();
      long start = System.nanoTime();
      SearchOutcome outcome = solver.solve(seed, progress);
      if (outcome instanceof SearchOutcome.NotFound failure) {
        return new Failed(bestEffort(failure.bestEffort(), progress), failure.resistance());
      }
      model = ((SearchOutcome.Found) outcome).model();
      return finish(model, Duration.ofNanos(System.nanoTime() - start), progress.silent());
    } catch (CancelledException e) {
      return new Failed(bestEffort(model, progress), Map.of());
    }
  }

  private @Nullable BestEffort bestEffort(@Nullable Graph model, Progress progress) {
    if (model == null) {
      return null;
    }
    boolean outOfTime = progress.isCancelled();
    return new BestEffort(
        model.size(), () -> sink.keepBestEffort(outOfTime ? GraphTop.of(model) : model));
  }

  /** Judges and drafts a model that was found. */
  Valid finish(Graph model, Duration searchTime, Progress progress) {
    Object fingerprint = options.count() == 1 ? "" : judge.fingerprint(model);
    Map<String, Integer> classCounts = classCounts(model);
    Supplier<Valid> describe =
        () -> {
          Set<Object> occurrences = OccurrenceScan.in(model);
          return new Valid(
              sink.draft(model, progress),
              fingerprint,
              model.size(),
              classCounts,
              occurrences,
              searchTime);
        };
    if (options.threads() > options.count()) {
      return whileJudging(describe, model, progress);
    }
    requireValid(model, progress);
    return describe.get();
  }

  private Valid whileJudging(Supplier<Valid> describe, Graph model, Progress progress) {
    BackgroundResult<Valid> drafting = BackgroundResult.start("writer", describe);
    try {
      requireValid(model, progress);
    } catch (RuntimeException | Error e) {
      drafting.joinQuietly().ifPresent(valid -> valid.draft().discard());
      throw e;
    }
    return drafting.join();
  }

  private void requireValid(Graph model, Progress progress) {
    List<String> faults = judge.faults(model, progress);
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          "the solver made an invalid model, which was not kept: " + String.join("; ", faults));
    }
  }

  private static Map<String, Integer> classCounts(Graph model) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (NodeType type : model.schema().types()) {
      if (model.directCount(type) > 0) {
        counts.merge(type.name(), model.directCount(type), Integer::sum);
      }
    }
    return Collections.unmodifiableMap(counts);
  }
}
