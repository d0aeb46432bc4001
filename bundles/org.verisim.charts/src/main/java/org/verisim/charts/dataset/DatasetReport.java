package org.verisim.charts.dataset;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.verisim.charts.data.Chart;
import org.verisim.charts.data.FigureTable;
import org.verisim.charts.data.NumberText;
import org.verisim.charts.page.ReportPage;
import org.verisim.dataset.survey.TableSurvey;
import org.verisim.dataset.survey.TableSurveyor;

/** Turns the surveys of a dataset's tables into a page. */
public final class DatasetReport {
  private static final String ASKED = "asked";
  private static final String ACHIEVED = "achieved";

  /** Distances above this, and above what a small sample explains, are marked. */
  private static final double NOTABLE = 0.03;

  private DatasetReport() {}

  public static ReportPage of(String name, List<TableSurvey> surveys, List<String> warnings) {
    List<ReportPage.Block> blocks = new ArrayList<>();
    if (!warnings.isEmpty()) {
      blocks.add(new ReportPage.Conclusion(1, "Not all is as asked", List.of(), warnings));
    }
    blocks.add(
        new ReportPage.Tabulation(
            new FigureTable(
                "Types",
                List.of("Type", "Kind", "Rows", "Rows looked at"),
                surveys.stream()
                    .map(
                        survey ->
                            cells(
                                survey.table().name(),
                                kind(survey),
                                whole(survey.table().rows()),
                                whole(survey.rows())))
                    .toList()),
            "The figures below come from each type's first rows. Degrees and clustering need all edges, and are shown for types of up to "
                + whole(TableSurveyor.MOST_EDGES)
                + "."));
    surveys.forEach(survey -> section(survey, blocks));
    blocks.add(
        new ReportPage.Glossary(
            List.of(
                new ReportPage.Term(
                    "Distance",
                    "The share of rows whose value would have to change for the two distributions to agree (total variation). Chance alone gives a few percent with few rows, and a constraint shifts the values that it limits."))));
    return new ReportPage("Dataset: asked and achieved", name, blocks);
  }

  private static String kind(TableSurvey survey) {
    var ends = survey.table().ends();
    return ends == null
        ? "nodes"
        : "edges, " + ends.source() + (ends.directed() ? " → " : " – ") + ends.target();
  }

  private static void section(TableSurvey survey, List<ReportPage.Block> blocks) {
    String name = survey.table().name();
    List<TableSurvey.Distribution> all =
        Stream.concat(Stream.ofNullable(survey.match()), survey.properties().stream()).toList();
    List<List<FigureTable.Cell>> rows = new ArrayList<>();
    survey
        .figures()
        .forEach(
            figure ->
                rows.add(
                    cells(
                        figure.name(),
                        NumberText.brief(figure.asked()),
                        NumberText.brief(figure.achieved()))));
    for (TableSurvey.Distribution one :
        all.stream().filter(one -> !one.asked().isEmpty()).toList()) {
      boolean notable =
          one.distance() > NOTABLE + Math.sqrt(one.labels().size() / (double) survey.rows());
      rows.add(
          List.of(
              FigureTable.Cell.of("Distance of " + one.name()),
              FigureTable.Cell.of("0"),
              new FigureTable.Cell(NumberText.fixed(one.distance(), 3), notable)));
    }
    if (all.isEmpty() && rows.isEmpty() && survey.degrees().isEmpty()) {
      return;
    }
    blocks.add(new ReportPage.Heading(name));
    if (!rows.isEmpty()) {
      blocks.add(
          new ReportPage.Tabulation(
              new FigureTable("Figures of " + name, List.of("Figure", "Asked", "Achieved"), rows),
              ""));
    }
    if (!all.isEmpty()) {
      blocks.add(
          new ReportPage.Figure(
              "Values of " + name,
              "The share of the rows that have a value.",
              2,
              all.stream()
                  .sorted(Comparator.comparingInt(one -> -one.labels().size()))
                  .map(DatasetReport::bars)
                  .toList()));
    }
    if (!survey.degrees().isEmpty()) {
      blocks.add(
          new ReportPage.Figure(
              "Degrees of " + name,
              "The nodes with at least so many edges. A power law is a straight line.",
              2,
              survey.degrees().stream().map(DatasetReport::curves).toList()));
    }
  }

  private static Chart bars(TableSurvey.Distribution shares) {
    List<Chart.Series<Double>> series =
        Stream.of(
                new Chart.Series<>(ACHIEVED, shares.achieved()),
                new Chart.Series<>(ASKED, shares.asked()))
            .filter(one -> !one.items().isEmpty())
            .toList();
    return new Chart.Bars(
        shares.name(),
        "",
        shares.labels(),
        new Chart.Axis("share of rows", Chart.Scale.PERCENT),
        series);
  }

  private static Chart curves(TableSurvey.DegreeCurve curve) {
    return new Chart.Curves(
        curve.name(),
        new Chart.Axis("degree", Chart.Scale.LOGARITHMIC),
        new Chart.Axis("nodes", Chart.Scale.LOGARITHMIC),
        Stream.of(atLeast(ACHIEVED, curve.achieved()), atLeast(ASKED, curve.asked()))
            .filter(one -> !one.items().isEmpty())
            .toList(),
        false);
  }

  private static Chart.Series<Chart.Step> atLeast(String name, Map<Long, Long> nodes) {
    List<Chart.Step> steps = new ArrayList<>();
    long left = nodes.values().stream().mapToLong(count -> count).sum();
    for (Map.Entry<Long, Long> degree : nodes.entrySet()) {
      if (degree.getKey() > 0) {
        steps.add(Chart.Step.at((double) degree.getKey(), (double) left));
      }
      left -= degree.getValue();
    }
    return new Chart.Series<>(name, steps);
  }

  private static List<FigureTable.Cell> cells(String... texts) {
    return Stream.of(texts).map(FigureTable.Cell::of).toList();
  }

  private static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
