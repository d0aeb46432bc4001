package org.verisim.charts.realism;

import static org.verisim.charts.data.NumberText.fixed;
import static org.verisim.charts.data.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.charts.data.FigureTable;
import org.verisim.charts.data.FigureTable.Cell;
import org.verisim.charts.data.NumberText;
import org.verisim.realism.compare.ClassifierScore;
import org.verisim.realism.compare.DistanceMetric;
import org.verisim.realism.compare.MeasuredSet;
import org.verisim.realism.compare.MetricResult;
import org.verisim.realism.compare.SetComparison;
import org.verisim.realism.compare.ShapeDiversity;
import org.verisim.realism.metrics.ModelMeasures;

/** The tables of a comparison. Each has a column for each set. */
public record RealismTables(SetComparison comparison) {

  public FigureTable overview() {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(ofSets("Models", set -> Integer.toString(set.size())));
    rows.add(ofSets("Objects (median)", set -> fixed(set.spread(ModelMeasures::size).median(), 0)));
    if (comparison.hasConstraints()) {
      rows.add(
          ofSets("Without violations", set -> percent((double) set.consistent() / set.size())));
    }
    rows.add(ofSets("Distinct structures", set -> percent((double) set.distinct() / set.size())));
    for (ShapeDiversity diversity : comparison.diversity()) {
      String range = " diversity, range " + diversity.range();
      rows.add(row(i -> Cell.of(fixed(diversity.internal().get(i).mean(), 3)), "Internal" + range));
      rows.add(row(i -> Cell.of(fixed(diversity.external().get(i).mean(), 3)), "External" + range));
    }
    rows.add(row(this::nearCopies, "Near-copies of a real model"));
    rows.add(row(this::accuracy, "Classifier accuracy"));
    return new FigureTable("The sets as a whole", header("Set"), rows);
  }

  /** The paper's percent realistic and, in brackets, its average minimal distance. */
  public FigureTable realism() {
    List<List<Cell>> rows = new ArrayList<>();
    for (MetricResult metric : comparison.metrics()) {
      IntFunction<Cell> cell =
          i -> {
            MetricResult.Closeness set = metric.bySet().get(i);
            String distance = distance(metric, set.toNearestReal().mean());
            String text = percent(set.percentRealistic() / 100) + " (" + distance + ")";
            return new Cell(text, RealismVerdict.fallsShort(metric, i));
          };
      rows.add(row(cell, metric.metric().title(), distance(metric, metric.threshold())));
    }
    return new FigureTable(
        "Percent realistic (average minimal distance)", header("Metric", "Threshold"), rows);
  }

  public FigureTable representatives() {
    List<List<Cell>> rows = new ArrayList<>();
    for (MetricResult metric : comparison.metrics()) {
      rows.add(
          row(
              i -> Cell.of(distance(metric, metric.bySet().get(i).toRepresentative().mean())),
              metric.metric().title(),
              comparison.real().samples().get(metric.representative()).name()));
    }
    return new FigureTable(
        "Mean distance to the representative", header("Metric", "Representative"), rows);
  }

  /** Whether any entry stands out. */
  public boolean hasWarnings() {
    return Stream.of(overview(), realism())
        .flatMap(table -> table.rows().stream())
        .flatMap(List::stream)
        .anyMatch(Cell::standsOut);
  }

  private Cell nearCopies(int set) {
    SetComparison.Finding finding = comparison.findings().get(Math.max(0, set - 1));
    return set == 0
        ? Cell.of(percent(finding.copies().realNearCopyShare()))
        : new Cell(
            percent((double) finding.copies().nearCopies() / finding.set().size()),
            finding.copies().isSuspect());
  }

  private Cell accuracy(int set) {
    if (set == 0) {
      return Cell.of("");
    }
    return comparison
        .findings()
        .get(set - 1)
        .detection()
        .map(test -> new Cell(percent(test.accuracy()), isTelling(test)))
        .orElse(Cell.of(NumberText.NONE));
  }

  private static boolean isTelling(ClassifierScore test) {
    return test.beatsLuck() && test.accuracy() > RealismVerdict.HARD_TO_TELL;
  }

  private static String distance(MetricResult metric, double distance) {
    return fixed(distance, metric.metric().kind() == DistanceMetric.Kind.PER_MODEL ? 2 : 3);
  }

  private List<String> header(String... leading) {
    return Stream.concat(Stream.of(leading), comparison.sets().stream().map(MeasuredSet::name))
        .toList();
  }

  private List<Cell> ofSets(String name, Function<MeasuredSet, String> text) {
    return row(i -> Cell.of(text.apply(comparison.sets().get(i))), name);
  }

  private List<Cell> row(IntFunction<Cell> ofSet, String... leading) {
    return Stream.concat(
            Stream.of(leading).map(Cell::of),
            IntStream.range(0, comparison.sets().size()).mapToObj(ofSet))
        .toList();
  }
}
