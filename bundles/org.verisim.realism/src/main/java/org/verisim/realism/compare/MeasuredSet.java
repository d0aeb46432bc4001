package org.verisim.realism.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.verisim.realism.metrics.ModelMeasures;

/** A set's samples and, in the same order, their measures. */
public record MeasuredSet(String name, List<SampleModel> samples, List<ModelMeasures> measures) {
  public int size() {
    return samples.size();
  }

  /** The number of models that violate no constraint. */
  public int consistent() {
    return (int) measures.stream().filter(model -> model.violations() == 0).count();
  }

  /** The number of models that differ in structure. */
  public int distinct() {
    return (int) measures.stream().mapToLong(ModelMeasures::fingerprint).distinct().count();
  }

  public BoxPlotSummary spread(ToDoubleFunction<ModelMeasures> figure) {
    return BoxPlotSummary.of(measures.stream().mapToDouble(figure).toArray());
  }

  /** The indexes of all models, or of so many at even steps if there are more. */
  int[] thinnedTo(int limit) {
    int kept = Math.min(limit, size());
    return IntStream.range(0, kept).map(i -> (int) ((long) i * size() / kept)).toArray();
  }

  /** The measures of those models. */
  List<ModelMeasures> measuresThinnedTo(int limit) {
    return IntStream.of(thinnedTo(limit)).mapToObj(measures::get).toList();
  }
}
