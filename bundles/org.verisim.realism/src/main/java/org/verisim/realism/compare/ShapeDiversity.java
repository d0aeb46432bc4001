package org.verisim.realism.compare;

import java.util.List;
import org.verisim.base.Progress;
import org.verisim.realism.metrics.DistanceMatrix;
import org.verisim.realism.metrics.Histogram;

/**
 * How varied each set is in its neighbourhood shapes of one range (Semeráth et al., definitions 10
 * and 11).
 *
 * @param internal by set: each model's number of different shapes per object
 * @param external by set: the Manhattan distance between the shapes of each pair of its models
 */
public record ShapeDiversity(
    int range, List<BoxPlotSummary> internal, List<BoxPlotSummary> external) {
  /** Half a million pairs are plenty for a mean and quartiles. */
  private static final int MOST_MODELS_PAIRED = 1000;

  static ShapeDiversity of(int range, List<MeasuredSet> sets, Progress progress) {
    return new ShapeDiversity(
        range,
        sets.stream().map(set -> set.spread(model -> model.internalDiversity(range))).toList(),
        sets.stream().map(set -> external(range, set, progress)).toList());
  }

  private static BoxPlotSummary external(int range, MeasuredSet set, Progress progress) {
    List<Histogram> shapes =
        set.measuresThinnedTo(MOST_MODELS_PAIRED).stream().map(m -> m.shapes(range)).toList();
    return BoxPlotSummary.of(DistanceMatrix.of(shapes, Histogram::manhattan, progress).pairs());
  }
}
