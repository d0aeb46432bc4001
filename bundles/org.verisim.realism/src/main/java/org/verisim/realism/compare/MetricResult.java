package org.verisim.realism.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.realism.metrics.DistanceMatrix;
import org.verisim.realism.metrics.ModelMeasures;

/**
 * How near each set lies to the real models by one metric (Semeráth et al., definitions 9 and 12).
 * Cost: the number of real models times the number of all.
 *
 * <p>Invariant: the medoid and the threshold depend on the real models alone.
 *
 * @param representative the index of the real models' medoid
 * @param threshold NaN if there is only one real model
 * @param bySet the real set first, each of its models held against the others
 */
public record MetricResult(
    DistanceMetric metric, int representative, double threshold, List<Closeness> bySet) {

  /**
   * One set's distances.
   *
   * @param minimalDistances each model's distance to its nearest real model
   * @param percentRealistic of those, the ones that are 0 or below the threshold
   */
  public record Closeness(
      BoxPlotSummary toRepresentative, List<Double> minimalDistances, double percentRealistic) {

    public BoxPlotSummary toNearestReal() {
      return BoxPlotSummary.of(
          minimalDistances.stream().mapToDouble(Double::doubleValue).toArray());
    }
  }

  static MetricResult of(DistanceMetric metric, List<MeasuredSet> sets, Progress progress) {
    List<ModelMeasures> real = sets.get(0).measures();
    DistanceMatrix matrix = DistanceMatrix.of(real, metric.distance(), progress);
    int medoid = matrix.medoid();
    double threshold = real.size() < 2 ? Double.NaN : matrix.threshold();
    List<Closeness> bySet = new ArrayList<>();
    double[] toMedoid =
        IntStream.range(0, real.size())
            .filter(i -> i != medoid)
            .mapToDouble(i -> matrix.get(i, medoid))
            .toArray();
    bySet.add(closeness(BoxPlotSummary.of(toMedoid), matrix.nearestOthers(), threshold));
    for (MeasuredSet set : sets.subList(1, sets.size())) {
      double[] nearest =
          set.measures().parallelStream()
              .mapToDouble(model -> nearest(metric, model, real, progress))
              .toArray();
      BoxPlotSummary toRepresentative =
          set.spread(model -> metric.between(model, real.get(medoid)));
      bySet.add(closeness(toRepresentative, nearest, threshold));
    }
    return new MetricResult(metric, medoid, threshold, List.copyOf(bySet));
  }

  /** Whether the metric gives every model of every set the same value. */
  public boolean isConstant() {
    return bySet.stream().noneMatch(set -> set.toRepresentative().mean() > 0);
  }

  private static double nearest(
      DistanceMetric metric, ModelMeasures model, List<ModelMeasures> real, Progress progress) {
    progress.checkCancelled();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < real.size() && least > 0; i++) {
      least = Math.min(least, metric.between(model, real.get(i)));
    }
    return least;
  }

  private static Closeness closeness(
      BoxPlotSummary toRepresentative, double[] nearest, double threshold) {
    long realistic = Arrays.stream(nearest).filter(d -> d == 0 || d < threshold).count();
    return new Closeness(
        toRepresentative,
        Arrays.stream(nearest).boxed().toList(),
        Double.isNaN(threshold) ? Double.NaN : 100.0 * realistic / nearest.length);
  }
}
