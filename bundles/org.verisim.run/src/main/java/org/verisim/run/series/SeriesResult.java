package org.verisim.run.series;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
