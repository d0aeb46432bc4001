package org.verisim.realism.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.realism.metrics.DistanceMatrix;
import org.verisim.realism.metrics.ModelMeasures;
import org.verisim.realism.metrics.MultidimensionalScaling;

/** The models of all sets in one plane, where near means alike by one metric. */
public record ModelMap(List<List<Place>> bySet) {
  /** More points than this hide each other, and cost their square. */
  public static final int MOST_PER_SET = 400;

  /** Where one model lies. */
  public record Place(SampleModel sample, double x, double y, boolean isRepresentative) {}

  public static ModelMap of(MetricResult result, List<MeasuredSet> sets, Progress progress) {
    List<int[]> shown = new ArrayList<>();
    sets.forEach(set -> shown.add(set.thinnedTo(MOST_PER_SET)));
    shown.set(
        0,
        IntStream.concat(Arrays.stream(shown.get(0)), IntStream.of(result.representative()))
            .distinct()
            .toArray());
    List<ModelMeasures> models = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      Arrays.stream(shown.get(set)).mapToObj(sets.get(set).measures()::get).forEach(models::add);
    }
    var points =
        MultidimensionalScaling.toPlane(
                DistanceMatrix.of(models, result.metric().distance(), progress))
            .iterator();
    List<List<Place>> bySet = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      List<Place> places = new ArrayList<>();
      for (int index : shown.get(set)) {
        MultidimensionalScaling.Point point = points.next();
        boolean isRepresentative = set == 0 && index == result.representative();
        places.add(
            new Place(sets.get(set).samples().get(index), point.x(), point.y(), isRepresentative));
      }
      bySet.add(List.copyOf(places));
    }
    return new ModelMap(List.copyOf(bySet));
  }
}
