package org.verisim.charts.realism;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.verisim.charts.data.Chart;
import org.verisim.realism.compare.BoxPlotSummary;
import org.verisim.realism.compare.MeasuredSet;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.metrics.ModelMeasures;

/**
 * Turns each model's histogram into one cumulative curve for each set. Every model weighs the same,
 * so that one huge model does not hide the others.
 */
final class CumulativeCurves {
  private static final int MOST_STEPS = 120;

  /** The axis ends where every curve has got this far, so that rare outliers do not squash it. */
  private static final double SHOWN = 0.995;

  private CumulativeCurves() {}

  /**
   * The curves of all sets, with steps at the same places.
   *
   * @param scale how many of the histogram's units make 1
   * @param withBand whether to show the middle half of the models around their mean
   */
  static List<Chart.Series<Chart.Step>> of(
      List<MeasuredSet> sets,
      Function<ModelMeasures, Histogram> values,
      int scale,
      boolean withBand) {
    List<List<Histogram>> histograms =
        sets.stream().map(set -> set.measures().stream().map(values).toList()).toList();
    return of(sets.stream().map(MeasuredSet::name).toList(), histograms, scale, withBand);
  }

  /** The same, for sets that are given as names and histograms. */
  static List<Chart.Series<Chart.Step>> of(
      List<String> names, List<List<Histogram>> histograms, int scale, boolean withBand) {
    long[] places = places(histograms, scale);
    List<List<Chart.Step>> curves = new ArrayList<>();
    int shown = 2;
    for (List<Histogram> set : histograms) {
      List<double[]> cumulative = set.stream().map(model -> cumulative(model, places)).toList();
      List<Chart.Step> steps = new ArrayList<>();
      for (int i = 0; i < places.length; i++) {
        int place = i;
        BoxPlotSummary spread =
            BoxPlotSummary.of(cumulative.stream().mapToDouble(model -> model[place]).toArray());
        double x = (double) places[i] / scale;
        steps.add(
            withBand
                ? new Chart.Step(x, spread.mean(), spread.lowerQuartile(), spread.upperQuartile())
                : Chart.Step.at(x, spread.mean()));
        shown = spread.mean() < SHOWN ? Math.max(shown, i + 3) : shown;
      }
      curves.add(steps);
    }
    int kept = scale > 1 ? places.length : Math.min(shown, places.length);
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Chart.Series<>(names.get(i), curves.get(i).subList(0, kept)))
        .toList();
  }

  /** Hundredths for a fraction; else the values that occur, and one beyond for the last step. */
  private static long[] places(List<List<Histogram>> histograms, int scale) {
    if (scale > 1) {
      return LongStream.rangeClosed(0, 100).map(i -> i * scale / 100).toArray();
    }
    long[] occurring =
        histograms.stream()
            .flatMap(List::stream)
            .flatMapToLong(model -> IntStream.range(0, model.distinct()).mapToLong(model::valueAt))
            .distinct()
            .sorted()
            .toArray();
    int last = occurring.length - 1;
    int steps = Math.min(last, MOST_STEPS);
    return LongStream.concat(
            IntStream.range(0, steps).mapToLong(i -> occurring[(int) ((long) i * last / steps)]),
            LongStream.of(occurring[last], occurring[last] + 1))
        .toArray();
  }

  private static double[] cumulative(Histogram histogram, long[] places) {
    double[] shares = new double[places.length];
    long below = 0;
    for (int i = 0, next = 0; i < places.length; i++) {
      for (; next < histogram.distinct() && histogram.valueAt(next) <= places[i]; next++) {
        below += histogram.countAt(next);
      }
      shares[i] = (double) below / histogram.total();
    }
    return shares;
  }
}
