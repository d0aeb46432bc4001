package org.verisim.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.verisim.api.GeneratedModel;
import org.verisim.api.GenerationResult;

/** What a generation made, for people and as JSON. */
record GenerationSummary(GenerationResult result, Duration elapsed) {
  private static final int CLASSES_SHOWN = 6;

  List<String> lines() {
    return lines(result.models(), elapsed);
  }

  static List<String> lines(List<GeneratedModel> models, Duration elapsed) {
    if (models.isEmpty()) {
      return List.of("Wrote no model in " + Words.seconds(elapsed) + ".");
    }
    IntSummaryStatistics sizes =
        models.stream().mapToInt(GeneratedModel::nodes).summaryStatistics();
    String least = sizes.getMin() == sizes.getMax() ? "" : Words.number(sizes.getMin()) + " to ";
    String last = models.size() == 1 ? "" : " ... " + lastName(models);
    return List.of(
        "Wrote %s of %s in %s: %s"
            .formatted(
                Words.count(models.size(), "valid model"),
                least + Words.count(sizes.getMax(), "object"),
                Words.seconds(elapsed),
                models.get(0).file() + last),
        "  " + classShares(models, sizes.getSum()));
  }

  private static Path lastName(List<GeneratedModel> models) {
    Path last = models.get(models.size() - 1).file();
    Path name = last.getFileName();
    return models.get(0).file().resolveSibling(name).equals(last) ? name : last;
  }

  private static String classShares(List<GeneratedModel> models, long objects) {
    Map<String, Long> totals = new TreeMap<>();
    for (GeneratedModel model : models) {
      model.classCounts().forEach((name, count) -> totals.merge(name, (long) count, Long::sum));
    }
    String commonest =
        totals.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(CLASSES_SHOWN)
            .map(entry -> entry.getKey() + " " + percent(entry.getValue(), objects))
            .collect(Collectors.joining(", "));
    int rest = totals.size() - CLASSES_SHOWN;
    return rest > 0 ? commonest + " and " + rest + " more" : commonest;
  }

  private static String percent(long part, long whole) {
    long rounded = Math.round(100.0 * part / whole);
    return (rounded == 0 ? "<1" : rounded) + "%";
  }

  JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("status", Json.word(result.status()));
    json.addProperty("requested", result.requested());
    json.addProperty("seconds", elapsed.toMillis() / 1000.0);
    json.add("models", Json.array(result.models(), GenerationSummary::json));
    result.bestEffort().ifPresent(file -> json.addProperty("bestEffort", file.toString()));
    return json;
  }

  private static JsonObject json(GeneratedModel model) {
    JsonObject json = new JsonObject();
    json.addProperty("file", model.file().toString());
    json.addProperty("nodes", model.nodes());
    json.add("classes", Json.numbers(model.classCounts()));
    return json;
  }
}
