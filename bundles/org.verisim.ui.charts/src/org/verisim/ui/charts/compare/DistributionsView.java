package org.verisim.ui.charts.compare;

import java.util.List;
import org.verisim.charts.realism.RealismCharts;

/** Metric Distributions: curves, class shares and box plots of real against generated models. */
public final class DistributionsView extends ChartView {
  public static final String ID = "org.verisim.ui.charts.distributions";

  private static final int MOST_DIMENSIONS = 24;
  private static final String BANDS = "A band holds the middle half of the models.";
  private static final String WHISKERS = "Whiskers reach the 5th and 95th percentiles.";

  @Override
  String chooserLabel() {
    return "Show:";
  }

  @Override
  List<Choice> choices(RealismCharts charts) {
    return List.of(
        new Choice("Cumulative distributions", BANDS, progress -> charts.distributions()),
        new Choice(
            "Class shares",
            "Each object counts for its own class only.",
            progress -> List.of(charts.classShares())),
        new Choice(
            "Dimensional degrees", BANDS, progress -> charts.dimensionalDegrees(MOST_DIMENSIONS)),
        new Choice("Distances to real models", WHISKERS, progress -> charts.distances()),
        new Choice("Diversity", WHISKERS, progress -> charts.diversity()));
  }
}
