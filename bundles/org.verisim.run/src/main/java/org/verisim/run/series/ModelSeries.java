package org.verisim.run.series;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.base.TimeLimit;
import org.verisim.run.series.SeriesResult.Ending;
import org.verisim.solver.ModelEnumeration;
import org.verisim.solver.Solver;

/**
 * Makes a number of valid, pairwise non-isomorphic models. Used once.
 *
 * <p>Invariant: attempt k has the seed {@code SeedStreams.derive(seed, k)} and results are accepted
 * in the order of k. So the models do not depend on the threads, and a series that is cut short
 * holds the first models of the full one. Cost: a graph for each thread and a fingerprint for each
 * model.
 */
public final class ModelSeries {
  private final SeriesOptions options;
  private final ModelJudge judge;
  private final ModelSink sink;
  private final TimeLimit progress;

  private final List<SeriesResult.Model> models = new ArrayList<>();
  private final Set<Object> fingerprints = new HashSet<>();
  private final StoppingRule patience = new StoppingRule();
  private final Map<String, Long> resistance = new TreeMap<>();
  private SeededAttempt.@Nullable BestEffort bestEffort;
  private @Nullable Function<Progress, AttemptSource> elsewhere;
  private long attempts;

  /** The time-out runs from now. */
  public ModelSeries(SeriesOptions options, ModelJudge judge, ModelSink sink, Progress progress) {
    this.options = options;
    this.judge = judge;
    this.sink = sink;
    this.progress = new TimeLimit(progress, options.timeout());
  }

  /** Has the attempts made by others, who must get the same result from the same seed. */
  public ModelSeries attemptsBy(Function<Progress, AttemptSource> others) {
    elsewhere = others;
    return this;
  }

  /**
   * Runs until there are enough models or a reason to stop.
   *
   * @param solver makes the solver, within the time-out
   * @param expectedSize about how many objects a model has; it only scales the progress
   */
  public SeriesResult run(Function<Progress, Solver> solver, int expectedSize) {

    Ending ending;
    try {
      SeededAttempt attempt = new SeededAttempt(solver.apply(progress), judge, sink, options);
      ending = search(elsewhere == null ? attempt : elsewhere.apply(progress), expectedSize);
      if (ending == Ending.ONLY_REPEATS) {
        ending = listTheRest(attempt);
      }
    } catch (CancelledException e) {
      ending = interruption();
    } catch (OutOfMemoryError e) {
      bestEffort = null;
      ending = Ending.OUT_OF_MEMORY;
    }
    sink.close(models.size(), progress);
    Optional<Path> partial =
        bestEffort != null && (ending == Ending.GAVE_UP || ending == Ending.TIMED_OUT)
            ? bestEffort.keep().get()
            : Optional.empty();
    return new SeriesResult(
        ending,
        options.count(),
        List.copyOf(models),
        partial,
        resistance,
        attempts,
        progress.elapsed());
  }

  private Ending search(AttemptSource attempt, int expectedSize) {
    progress.begin("Generating", (long) options.count() * AttemptProgress.SHARE);
    try (AttemptQueue queue = new AttemptQueue(attempt, options.seed(), expectedSize, progress)) {
      while (models.size() < options.count()) {
        SeededAttempt.Result result = queue.take(attemptsWorthRunning(attempt.width()));
        attempts = queue.taken();
        if (result instanceof SeededAttempt.Valid valid) {
          acceptIfNew(valid);
        } else {
          remember((SeededAttempt.Failed) result);
          progress.checkCancelled();
        }
        if (patience.tooManyRepeats()) {
          return Ending.ONLY_REPEATS;
        }
        if (options.timeout() == null && patience.tooManyFailures(options.mostFailures())) {
          return Ending.GAVE_UP;
        }
      }
      return Ending.COMPLETE;
    }
  }

  /**
   * Where seeds give only repeats, a systematic search may find more, or prove that there are none.
   */
  private Ending listTheRest(SeededAttempt attempt) {
    ModelEnumeration census = attempt.solver().census(options.count(), progress);
    for (int i = 0; i < census.models().size() && models.size() < options.count(); i++) {
      acceptIfNew(attempt.finish(census.models().get(i), Duration.ZERO, progress));
    }
    if (models.size() == options.count()) {
      return Ending.COMPLETE;
    }
    return census.complete() && census.models().size() == models.size()
        ? Ending.NO_MORE
        : Ending.ONLY_REPEATS;
  }

  /** Spare attempts are only started once one has been in vain. */
  private int attemptsWorthRunning(int width) {
    int missing = options.count() - models.size();
    return patience.lastWasInVain() ? Math.max(missing, width) : missing;
  }

  private void acceptIfNew(SeededAttempt.Valid model) {
    if (!model.draft().isWanted() || !fingerprints.add(model.fingerprint())) {
      model.draft().discard();
      patience.sawRepeat(model.size());
      return;
    }
    int number = models.size() + 1;
    Optional<Path> file = model.draft().commit(number);
    models.add(
        new SeriesResult.Model(
            number,
            file,
            model.size(),
            model.classCounts(),
            model.occurrences(),
            model.searchTime()));
    patience.sawNewModel();
    bestEffort = null;
    progress.worked(AttemptProgress.SHARE);
  }

  private void remember(SeededAttempt.Failed failure) {
    patience.sawFailure();
    failure.resistance().forEach((name, count) -> resistance.merge(name, count, Long::sum));
    SeededAttempt.BestEffort reached = failure.bestEffort();
    if (reached != null && reached.size() > (bestEffort == null ? 0 : bestEffort.size())) {
      bestEffort = reached;
    }
  }

  private Ending interruption() {
    return progress.hasRunOut() ? Ending.TIMED_OUT : Ending.CANCELLED;
  }
}
