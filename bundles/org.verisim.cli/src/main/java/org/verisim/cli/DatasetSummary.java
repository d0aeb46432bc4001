package org.verisim.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verisim.api.DatasetResult;

/** A written dataset, as closing lines and as JSON. */
final class DatasetSummary {
  private static final List<String> UNITS = List.of("bytes", "kB", "MB", "GB", "TB", "PB");

  private DatasetSummary() {}

  static List<String> lines(DatasetResult result) {
    return List.of(
        "Wrote %s and %s (%s) in %s: %s"
            .formatted(
                SummaryWords.count(total(result.nodes()), "node"),
                SummaryWords.count(total(result.edges()), "edge"),
                size(result.bytes()),
                SummaryWords.seconds(result.elapsed()),
                result.folder()),
        Stream.of(result.nodes(), result.edges())
            .flatMap(rows -> rows.entrySet().stream())
            .map(type -> type.getKey() + " " + SummaryWords.number(type.getValue()))
            .collect(Collectors.joining("; ")));
  }

  static JsonObject json(DatasetResult result) {
    JsonObject json = new JsonObject();
    json.addProperty("folder", result.folder().toString());
    json.add("nodes", JsonOutput.numbers(result.nodes()));
    json.add("edges", JsonOutput.numbers(result.edges()));
    json.addProperty("bytes", result.bytes());
    json.add("files", JsonOutput.array(result.files(), file -> new JsonPrimitive(file.toString())));
    json.addProperty("seconds", result.elapsed().toMillis() / 1000.0);
    return json;
  }

  private static long total(Map<String, Long> rows) {
    return rows.values().stream().mapToLong(count -> count).sum();
  }

  private static String size(long bytes) {
    int power = Math.min(UNITS.size() - 1, (Long.toString(bytes).length() - 1) / 3);
    return String.format(
        Locale.ROOT,
        power == 0 ? "%.0f %s" : "%.1f %s",
        (double) bytes / Math.pow(1000, power),
        UNITS.get(power));
  }
}
