package org.verisim.api.internal.series;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.api.internal.coverage.Occurrences;
import org.verisim.api.internal.threads.Background;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.solver.Outcome;
import org.verisim.solver.Solver;

/** All that is done for one seed and needs no other attempt: search, judge, draft. */
record Attempt(Solver solver, Judge judge, ModelSink sink, SeriesOptions options) {
  sealed interface Result {}

  /** A valid model. Only its draft is held, so that waiting for its turn costs little memory. */
  record Valid(
      ModelSink.Draft draft,
      Object fingerprint,
      int size,
      Map<String, Integer> classCounts,
      Set<Object> occurrences,
      Duration searchTime)
      implements Result {}

  record Failed(@Nullable Graph bestEffort, Map<String, Long> resistance) implements Result {}

  Result run(long seed, AttemptProgress progress) {
    Graph model = null;
    try {
      progress.checkCancelled();
      long start = System.nanoTime();
      Outcome outcome = solver.solve(seed, progress);
      if (outcome instanceof Outcome.NotFound failure) {
        return new Failed(failure.bestEffort(), failure.resistance());
      }
      model = ((Outcome.Found) outcome).model();
      return finish(model, Duration.ofNanos(System.nanoTime() - start), progress.silent());
    } catch (CancelledException e) {
      return new Failed(model, Map.of());
    }
  }

  /** Judges and drafts a model that was found. */
  Valid finish(Graph model, Duration searchTime, Progress progress) {
    Object fingerprint = options.count() == 1 ? "" : judge.fingerprint(model);
    Map<String, Integer> classCounts = classCounts(model);
    ModelSink.Draft draft;
    if (options.threads() > options.count()) {
      draft = draftWhileJudging(model, progress);
    } else {
      requireValid(model, progress);
      draft = sink.draft(model, progress);
    }
    return new Valid(
        draft, fingerprint, model.size(), classCounts, Occurrences.in(model), searchTime);
  }

  private ModelSink.Draft draftWhileJudging(Graph model, Progress progress) {
    Background<ModelSink.Draft> drafting =
        Background.start("writer", () -> sink.draft(model, progress));
    try {
      requireValid(model, progress);
    } catch (RuntimeException | Error e) {
      drafting.joinQuietly().ifPresent(ModelSink.Draft::discard);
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
