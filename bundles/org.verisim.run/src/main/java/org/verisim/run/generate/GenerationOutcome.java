package org.verisim.run.generate;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verisim.base.TimeLimit;
import org.verisim.run.coverage.UncoveredElement;
import org.verisim.run.series.SeriesResult;

/**
 * What a run of a generation gave.
 *
 * @param violated the constraints that its models break on purpose, one in each model
 * @param gaps what occurs in none of them
 * @param costs for each model, the value of each cost that is minimized or maximized
 */
public record GenerationOutcome(
    SeriesResult series,
    List<String> violated,
    List<UncoveredElement> gaps,
    List<List<Long>> costs) {
  /** That of a run which was stopped before it began. */
  public static GenerationOutcome stopped(int requested, TimeLimit clock) {
    SeriesResult.Ending ending =
        clock.hasRunOut() ? SeriesResult.Ending.TIMED_OUT : SeriesResult.Ending.CANCELLED;
    return new GenerationOutcome(
        new SeriesResult(
            ending, requested, List.of(), Optional.empty(), Map.of(), 0, clock.elapsed()),
        List.of(),
        List.of(),
        List.of());
  }

  /** Several runs as one. */
  public static GenerationOutcome merged(List<GenerationOutcome> runs) {
    if (runs.size() == 1) {
      return runs.get(0);
    }
    List<GenerationOutcome> fruitful =
        runs.stream().filter(run -> !run.series.models().isEmpty()).toList();
    return new GenerationOutcome(
        SeriesResult.merged(
            runs.stream().map(GenerationOutcome::series).toList(),
            runs.stream().map(run -> run.series.elapsed()).reduce(Duration.ZERO, Duration::plus)),
        runs.stream().flatMap(run -> run.violated.stream()).distinct().toList(),
        fruitful.stream()
            .limit(1)
            .flatMap(run -> run.gaps.stream())
            .filter(gap -> fruitful.stream().allMatch(run -> run.lacks(gap)))
            .toList(),
        runs.stream().flatMap(run -> run.costs.stream()).toList());
  }

  private boolean lacks(UncoveredElement gap) {
    return gaps.stream().anyMatch(own -> own.element().equals(gap.element()));
  }

  public GenerationOutcome with(SeriesResult other) {
    return new GenerationOutcome(other, violated, gaps, costs);
  }
}
