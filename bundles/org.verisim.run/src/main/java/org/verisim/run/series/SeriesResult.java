package org.verisim.run.series;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * What a series made, and why it ended.
 *
 * @param resistance how often each constraint, bound or scope undid a step in failed attempts
 */
public record SeriesResult(
    Ending ending,
    int requested,
    List<Model> models,
    Optional<Path> bestEffort,
    Map<String, Long> resistance,
    long attempts,
    Duration elapsed) {

  /** The same result with another reason, for a caller who knows why it was cancelled. */
  public SeriesResult endedBy(Ending cause) {
    return new SeriesResult(cause, requested, models, bestEffort, resistance, attempts, elapsed);
  }

  /** Several series as one, which ended as badly as the worst. */
  public static SeriesResult merged(List<SeriesResult> results, Duration elapsed) {
    Map<String, Long> resistance = new TreeMap<>();
    results.stream()
        .filter(result -> result.ending != Ending.COMPLETE)
        .forEach(
            result ->
                result.resistance.forEach(
                    (name, count) -> resistance.merge(name, count, Long::sum)));
    return new SeriesResult(
        results.stream().map(SeriesResult::ending).max(Comparator.naturalOrder()).orElseThrow(),
        results.stream().mapToInt(SeriesResult::requested).sum(),
        results.stream().flatMap(result -> result.models.stream()).toList(),
        results.stream().flatMap(result -> result.bestEffort.stream()).findFirst(),
        resistance,
        results.stream().mapToLong(SeriesResult::attempts).sum(),
        elapsed);
  }

  /** The same result once its models' files have got their final names. */
  public SeriesResult movedBy(UnaryOperator<Path> move) {
    List<Model> moved =
        models.stream()
            .map(
                one ->
                    new Model(
                        one.number,
                        one.file.map(move),
                        one.size,
                        one.classCounts,
                        one.occurrences,
                        one.searchTime))
            .toList();
    return new SeriesResult(ending, requested, moved, bestEffort, resistance, attempts, elapsed);
  }

  /** Whether it was stopped from outside, rather than coming to an end of its own. */
  public boolean wasCutShort() {
    return ending == Ending.TIMED_OUT
        || ending == Ending.OUT_OF_MEMORY
        || ending == Ending.CANCELLED;
  }

  /** Why a series ended. */
  public enum Ending {
    COMPLETE,
    ONLY_REPEATS,
    /** It is proved that there is no further model. */
    NO_MORE,
    GAVE_UP,
    TIMED_OUT,
    OUT_OF_MEMORY,
    CANCELLED
  }

  /**
   * A model that counts.
   *
   * @param classCounts objects by the name of their own class, in the metamodel's order
   * @param occurrences the classes, references and enum literals that it has
   * @param searchTime what the solver took for it
   */
  public record Model(
      int number,
      Optional<Path> file,
      int size,
      Map<String, Integer> classCounts,
      Set<Object> occurrences,
      Duration searchTime) {}
}
