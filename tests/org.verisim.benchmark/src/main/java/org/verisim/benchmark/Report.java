package org.verisim.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verisim.base.files.AtomicFile;
import org.verisim.charts.data.Chart;
import org.verisim.charts.draw.ChartDrawing;
import org.verisim.charts.draw.ChartTheme;
import org.verisim.charts.draw.RasterImage;

/** The results as a Markdown table, and as a plot of time against size. */
final class Report {
  /**
   * What was measured on one domain.
   *
   * @param runs Verisim's by size, up to the first that failed
   * @param alloy Alloy's engine likewise
   * @param floor EMF loading the largest model
   * @param phases Verisim's phases at that size
   */
  record Row(
      String name,
      Map<Integer, Run> runs,
      Map<Integer, Run> alloy,
      Optional<Run> floor,
      Optional<Run> phases) {}

  private Report() {}

  static String header(List<Integer> sizes) {
    String columns =
        sizes.stream()
            .map(size -> String.format(Locale.ROOT, "%,d", size))
            .collect(Collectors.joining(" | "));
    return "| Domain | "
        + columns
        + " | Load + search + check + write | Heap, MB | EMF loads it | Verisim / EMF | Alloy's engine |\n"
        + "|---".repeat(sizes.size() + 6)
        + "|";
  }

  static String line(Row row, List<Integer> sizes) {
    List<String> cells = new ArrayList<>(List.of(row.name()));
    sizes.forEach(size -> cells.add(seconds(Optional.ofNullable(row.runs().get(size)))));
    Optional<Run> largest =
        row.runs().values().stream().filter(Run::succeeded).reduce((smaller, larger) -> larger);
    cells.add(row.phases().filter(Run::succeeded).map(Run::output).orElse(""));
    cells.add(
        Stream.concat(largest.stream(), row.phases().stream())
            .map(Run::liveMegabytes)
            .max(Integer::compare)
            .map(String::valueOf)
            .orElse(""));
    cells.add(seconds(row.floor()));
    cells.add(
        row.floor()
            .flatMap(
                floor ->
                    largest.map(
                        run ->
                            String.format(
                                Locale.ROOT,
                                "%s%.2f",
                                floor.succeeded() ? "" : "under ",
                                run.seconds() / floor.seconds())))
            .orElse(""));
    cells.add(
        row.alloy().entrySet().stream()
            .map(run -> run.getKey() + ": " + seconds(Optional.of(run.getValue())))
            .collect(Collectors.joining("; ")));
    return "| " + String.join(" | ", cells) + " |";
  }

  static void plot(List<Row> rows, Path file) {
    List<Chart.Series<Chart.Step>> curves =
        rows.stream()
            .map(
                row ->
                    new Chart.Series<>(
                        row.name(),
                        row.runs().entrySet().stream()
                            .filter(run -> run.getValue().succeeded())
                            .map(run -> Chart.Step.at(run.getKey(), run.getValue().seconds()))
                            .toList()))
            .toList();
    Chart chart =
        new Chart.Curves(
            "Time for one model, whole process",
            new Chart.Axis("Objects", Chart.Scale.LOGARITHMIC),
            new Chart.Axis("Seconds", Chart.Scale.LOGARITHMIC),
            curves,
            false);
    AtomicFile.write(
        file, RasterImage.of(new ChartDrawing(chart, ChartTheme.LIGHT), 640, 380, 1.5)::writePng);
  }

  static String seconds(Optional<Run> run) {
    return run.map(
            done ->
                String.format(
                    Locale.ROOT, done.succeeded() ? "%.1f" : "none in %.0f", done.seconds()))
        .orElse("");
  }
}
