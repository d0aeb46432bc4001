package org.verisim.run.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;

/** Tells the user why there are fewer models than were asked for, and what to try. */
public final class ShortfallExplanation {
  private static final int NAMES_SHOWN = 5;

  private ShortfallExplanation() {}

  /** Empty for a complete series. */
  public static List<Diagnostic> explain(SeriesResult result) {
    List<Diagnostic> lines = new ArrayList<>();
    if (result.ending() == SeriesResult.Ending.COMPLETE) {
      return lines;
    }
    lines.add(Diagnostic.error(Location.NOWHERE, reason(result)));
    if (!result.resistance().isEmpty() && result.ending() != SeriesResult.Ending.CANCELLED) {
      lines.add(Diagnostic.note(Location.NOWHERE, "hardest to satisfy: " + hardest(result)));
    }
    result
        .bestEffort()
        .map(file -> Diagnostic.note(Location.of(file), "the best effort; it may be invalid"))
        .ifPresent(lines::add);
    return lines;
  }

  private static String reason(SeriesResult result) {
    int found = result.models().size();
    String tally =
        found + " of " + result.requested() + (result.requested() == 1 ? " model" : " models");
    return switch (result.ending()) {
      case COMPLETE -> "found " + tally;
      case ONLY_REPEATS ->
          ("only %s distinct %s found, not %s: further attempts kept repeating %s, so fewer may"
                  + " exist than were asked for; allow more objects, or ask for fewer models")
              .formatted(
                  found,
                  found == 1 ? "model was" : "models were",
                  result.requested(),
                  found == 1 ? "it" : "them");
      case NO_MORE ->
          "only %s distinct %s, not %s, as an exhaustive search proves; allow more objects, or ask for fewer models"
              .formatted(found, found == 1 ? "model exists" : "models exist", result.requested());
      case GAVE_UP ->
          ("gave up after %s attempts with %s, which does not prove that there are no more; widen"
                  + " the scopes, or set a timeout to search for that long")
              .formatted(result.attempts(), tally);
      case TIMED_OUT ->
          "the time ran out with " + tally + "; raise the timeout, or ask for fewer objects";
      case OUT_OF_MEMORY ->
          "the memory ran out with "
              + tally
              + "; give Java more (such as JAVA_OPTS=-Xmx8g), or ask for fewer objects";
      case CANCELLED -> "cancelled with " + tally;
    };
  }

  private static String hardest(SeriesResult result) {
    return result.resistance().entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(NAMES_SHOWN)
        .map(entry -> entry.getKey() + " (undid " + entry.getValue() + " steps)")
        .collect(Collectors.joining(", "));
  }
}
