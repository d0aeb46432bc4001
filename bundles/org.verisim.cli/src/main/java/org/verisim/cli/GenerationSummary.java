package org.verisim.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.verisim.api.CoverageGap;
import org.verisim.api.GeneratedModel;
import org.verisim.api.GenerationResult;

/** What a generation made, for people and as JSON. */
record GenerationSummary(GenerationResult result, Duration elapsed) {
  private static final int CLASSES_SHOWN = 6;
  private static final int GAPS_SHOWN = 5;

  List<String> lines() {
    return lines(List.of(result), elapsed);
  }

  /** One line for each thing that no model contains. */
  List<String> gapLines() {
    return result.coverageGaps().stream()
        .map(
            gap ->
                gap.name()
                    + ": "
                    + gap.reason().orElse("no reason is known; more or larger models may have it"))
        .toList();
  }

  static List<String> lines(List<GenerationResult> runs, Duration elapsed) {
    List<GeneratedModel> models = runs.stream().flatMap(run -> run.models().stream()).toList();
    List<String> violated =
        runs.stream().flatMap(run -> run.violated().stream()).distinct().toList();
    if (models.isEmpty()) {
      return List.of("Wrote no model in " + SummaryWords.seconds(elapsed) + ".");
    }
    IntSummaryStatistics sizes =
        models.stream().mapToInt(GeneratedModel::nodes).summaryStatistics();
    String last = models.size() == 1 ? "" : " ... " + lastName(models);
    return List.of(
        "Wrote %s of %s in %s: %s"
            .formatted(
                SummaryWords.count(models.size(), violated.isEmpty() ? "valid model" : "model"),
                SummaryWords.range(sizes.getMin(), sizes.getMax(), "object") + breaking(violated),
                SummaryWords.seconds(elapsed),
                models.get(0).file() + last),
        "  " + classShares(models, sizes.getSum()),
        "  " + coverage(runs));
  }

  private static String breaking(List<String> violated) {
    if (violated.size() < 2) {
      return violated.isEmpty() ? "" : " breaking only " + violated.get(0);
    }
    return ", each breaking one of " + violated.size() + " constraints,";
  }

  private static String coverage(List<GenerationResult> runs) {
    List<List<String>> gaps =
        runs.stream()
            .filter(run -> !run.models().isEmpty())
            .map(run -> run.coverageGaps().stream().map(CoverageGap::name).toList())
            .toList();
    List<String> never =
        gaps.get(0).stream()
            .filter(name -> gaps.stream().allMatch(own -> own.contains(name)))
            .toList();
    if (never.isEmpty()) {
      return "Every class, reference and enum literal occurs.";
    }
    int rest = never.size() - GAPS_SHOWN;
    return "Never occurring: "
        + never.stream().limit(GAPS_SHOWN).collect(Collectors.joining(", "))
        + (rest > 0 ? " and " + rest + " more" : "");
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
    json.addProperty("status", JsonOutput.word(result.status()));
    json.addProperty("requested", result.requested());
    json.addProperty("seconds", elapsed.toMillis() / 1000.0);
    json.add("models", JsonOutput.array(result.models(), GenerationSummary::json));
    if (!result.violated().isEmpty()) {
      json.add("violated", JsonOutput.array(result.violated(), JsonPrimitive::new));
    }
    json.add("coverageGaps", JsonOutput.array(result.coverageGaps(), GenerationSummary::json));
    if (!result.costs().isEmpty()) {
      json.add(
          "costs",
          JsonOutput.array(result.costs(), costs -> JsonOutput.array(costs, JsonPrimitive::new)));
    }
    result.bestEffort().ifPresent(file -> json.addProperty("bestEffort", file.toString()));
    return json;
  }

  /** The members for a command that was stopped while it loaded its domain. */
  static JsonObject notBegun(long requested, TerminalMonitor monitor) {
    JsonObject json = new JsonObject();
    json.addProperty(
        "status",
        JsonOutput.word(
            monitor.isCancelled()
                ? GenerationResult.Status.CANCELLED
                : GenerationResult.Status.TIMED_OUT));
    json.addProperty("requested", requested);
    json.addProperty("seconds", monitor.elapsed().toMillis() / 1000.0);
    json.add("models", new JsonArray());
    json.add("coverageGaps", new JsonArray());
    return json;
  }

  private static JsonObject json(CoverageGap gap) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", JsonOutput.word(gap.kind()));
    json.addProperty("name", gap.name());
    gap.reason().ifPresent(reason -> json.addProperty("reason", reason));
    return json;
  }

  private static JsonObject json(GeneratedModel model) {
    JsonObject json = new JsonObject();
    json.addProperty("file", model.file().toString());
    json.addProperty("nodes", model.nodes());
    json.add("classes", JsonOutput.numbers(model.classCounts()));
    return json;
  }
}
