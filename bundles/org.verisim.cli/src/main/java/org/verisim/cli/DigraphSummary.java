package org.verisim.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.api.DigraphComparison;
import org.verisim.api.DigraphResult;
import org.verisim.api.GeneratedDigraph;

/** The results of the digraph commands, as closing lines and as JSON. */
final class DigraphSummary {
  private DigraphSummary() {}

  static Subcommand.Result result(DigraphResult result, @Nullable Path report) {
    List<String> lines = new ArrayList<>(lines(result));
    if (report != null) {
      lines.add("Wrote " + report + ".");
    }
    return new Subcommand.Result(ExitCode.DONE, List.of(), lines, () -> json(result));
  }

  static List<String> lines(DigraphResult result) {
    List<GeneratedDigraph> graphs = result.graphs();
    Path first = graphs.get(0).file();
    return List.of(
        "Wrote %s of %s and %s in %s: %s"
            .formatted(
                SummaryWords.count(graphs.size(), "graph"),
                range(graphs, GeneratedDigraph::nodes, "node"),
                range(graphs, GeneratedDigraph::edges, "edge"),
                SummaryWords.seconds(result.elapsed()),
                graphs.size() == 1 ? first : first.getParent()),
        ("Model: " + result.model() + " " + options(result.parameters())).strip());
  }

  static JsonObject json(DigraphResult result) {
    JsonObject json = new JsonObject();
    json.addProperty("model", result.model());
    json.add("parameters", JsonOutput.numbers(result.parameters()));
    json.add("graphs", JsonOutput.array(result.graphs(), DigraphSummary::json));
    json.addProperty("seconds", result.elapsed().toMillis() / 1000.0);
    result.comparison().ifPresent(comparison -> json.add("comparison", json(comparison)));
    return json;
  }

  /** A figure that does not exist is left out. */
  static JsonObject json(DigraphComparison comparison) {
    JsonObject json = new JsonObject();
    json.add("real", figures(comparison.figures(), comparison::real, new JsonObject()));
    json.add("generated", JsonOutput.array(comparison.sets(), set -> json(comparison, set)));
    json.addProperty("sampled", comparison.isSampled());
    return json;
  }

  private static JsonObject json(DigraphComparison comparison, String set) {
    List<String> names = comparison.figures();
    List<List<Double>> values = names.stream().map(name -> comparison.values(set, name)).toList();
    JsonArray graphs = new JsonArray();
    for (Path file : comparison.files(set)) {
      JsonObject graph = new JsonObject();
      graph.addProperty("file", file.toString());
      graphs.add(figures(names, name -> values.get(names.indexOf(name)).get(graphs.size()), graph));
    }
    JsonObject json = new JsonObject();
    json.addProperty("name", set);
    json.add("mean", figures(names, name -> comparison.mean(set, name), new JsonObject()));
    json.add("graphs", graphs);
    return json;
  }

  private static JsonObject json(GeneratedDigraph graph) {
    JsonObject json = new JsonObject();
    json.addProperty("file", graph.file().toString());
    json.addProperty("nodes", graph.nodes());
    json.addProperty("edges", graph.edges());
    return json;
  }

  /** Such as "--e1 0.45 --e2 0.15". */
  static String options(Map<String, ? extends Number> values) {
    return values.entrySet().stream()
        .map(value -> "--" + value.getKey() + " " + plain(value.getValue()))
        .collect(Collectors.joining(" "));
  }

  private static String plain(Number number) {
    return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
  }

  private static JsonObject figures(
      List<String> names, ToDoubleFunction<String> figure, JsonObject to) {
    for (String name : names) {
      double value = figure.applyAsDouble(name);
      if (value == Math.rint(value)) {
        to.addProperty(name, (long) value);
      } else if (Double.isFinite(value)) {
        to.addProperty(name, value);
      }
    }
    return to;
  }

  private static String range(
      List<GeneratedDigraph> graphs, ToIntFunction<GeneratedDigraph> size, String noun) {
    IntSummaryStatistics sizes = graphs.stream().mapToInt(size).summaryStatistics();
    return SummaryWords.range(sizes.getMin(), sizes.getMax(), noun);
  }
}
