package org.verisim.charts.digraph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.verisim.charts.data.FigureTable;
import org.verisim.charts.data.NumberText;
import org.verisim.digraph.measure.DigraphMeasure;
import org.verisim.digraph.measure.GraphComparison;

/** The figures of a comparison of digraphs, with a column for each set. */
public record DigraphTables(GraphComparison comparison) {
  /** How far the degrees lie from the real graph's. */
  public FigureTable distances() {
    return table("Distance from the real degrees", comparison.groups(), true);
  }

  public FigureTable structure() {
    return table("Structure", comparison.all(), false);
  }

  /** Both tables, for a terminal. */
  public String toPlainText() {
    return distances().toPlainText() + "\n" + structure().toPlainText() + "\n" + note() + "\n";
  }

  String note() {
    return "Mean ± standard deviation over a set's graphs."
        + (comparison.isSampled()
            ? " Paths were followed from a sample of the nodes, so the diameter is a lower bound."
            : "");
  }

  private FigureTable table(String title, List<GraphComparison.Group> groups, boolean ofDistances) {
    List<String> header = new ArrayList<>(List.of(ofDistances ? "Distance" : "Measure"));
    groups.forEach(group -> header.add(group.name()));
    List<List<FigureTable.Cell>> rows = new ArrayList<>();
    for (DigraphMeasure measure : comparison.measures()) {
      if (measure.isDistance() == ofDistances) {
        Stream<String> figures = groups.stream().map(group -> spread(group, measure));
        rows.add(
            Stream.concat(Stream.of(measure.title()), figures).map(FigureTable.Cell::of).toList());
      }
    }
    return new FigureTable(title, header, rows);
  }

  private static String spread(GraphComparison.Group group, DigraphMeasure measure) {
    double[] values = group.values(measure);
    double mean = group.mean(measure);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double deviation = values.length < 2 ? 0 : Math.sqrt(squares / (values.length - 1));
    int decimals =
        Math.abs(mean) >= 100 ? 0 : Math.abs(mean) >= 10 ? 1 : Math.abs(mean) >= 1 ? 2 : 3;
    if (deviation < 1e-9) {
      return NumberText.fixed(mean, mean == Math.rint(mean) ? 0 : decimals);
    }
    return NumberText.fixed(mean, decimals) + " ± " + NumberText.fixed(deviation, decimals);
  }
}
