package org.verisim.dataset.survey;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.table.DatasetTable;

/** The findings on one table, from its first rows. */
public record TableSurvey(
    DatasetTable table,
    long rows,
    List<Distribution> properties,
    @Nullable Distribution match,
    List<DegreeCurve> degrees,
    List<Figure> figures) {
  /**
   * Shares by value or by bin. Those asked for are empty where the generator does not tell them.
   */
  public record Distribution(
      String name, List<String> labels, List<Double> asked, List<Double> achieved) {
    /** The share of rows that would have to change: the total variation distance. */
    public double distance() {
      return asked.isEmpty()
          ? Double.NaN
          : IntStream.range(0, asked.size())
                  .mapToDouble(i -> Math.abs(asked.get(i) - achieved.get(i)))
                  .sum()
              / 2;
    }
  }

  /** How many nodes have each degree. Those asked for are empty if none were. */
  public record DegreeCurve(String name, Map<Long, Long> asked, Map<Long, Long> achieved) {}

  /** One number. */
  public record Figure(String name, double asked, double achieved) {}
}
