package org.verisim.realism.compare;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.realism.metrics.ModelMeasurer;
import org.verisim.realism.metrics.ModelMeasures;
import org.verisim.realism.metrics.MultiplexDimensions;

/**
 * Compares generated sets with a real one, in parallel on the caller's fork-join pool. The result
 * does not depend on the number of threads.
 *
 * <p>Source: the metrics of Semeráth et al. (2021), and a classifier two-sample test. Invariant:
 * each model is measured once. Cost: linear in the models' sizes, and then quadratic in their
 * number.
 *
 * @param patterns the user's own metrics: each one's number of matches
 * @param ranges those of the neighbourhood shapes by which diversity is measured
 * @param seed deals the models to the folds of the classifier test
 */
public record SetComparer(
    Schema schema,
    List<Constraint> constraints,
    List<Pattern> patterns,
    List<Integer> ranges,
    long seed) {

  public SetComparison compare(SampleSet real, List<SampleSet> generated, Progress progress) {
    MultiplexDimensions dimensions = new MultiplexDimensions(schema);
    ModelMeasurer measurer = new ModelMeasurer(dimensions, constraints, patterns, ranges);
    progress.begin("Measuring", real.size() + generated.stream().mapToLong(SampleSet::size).sum());
    List<MeasuredSet> sets = new ArrayList<>(List.of(measure(real, measurer, progress)));
    generated.forEach(set -> sets.add(measure(set, measurer, progress)));

    List<DistanceMetric> metrics = DistanceMetric.all(!constraints.isEmpty(), patterns);
    progress.begin("Comparing", (long) metrics.size() + ranges.size() + generated.size());
    List<MetricResult> results =
        metrics.stream().map(m -> done(MetricResult.of(m, sets, progress), progress)).toList();
    List<ShapeDiversity> diversity =
        ranges.stream()
            .map(range -> done(ShapeDiversity.of(range, sets, progress), progress))
            .toList();
    MetricResult shapes = results.get(metrics.indexOf(DistanceMetric.SHAPES));
    List<SetComparison.Finding> findings = new ArrayList<>();
    for (int i = 1; i < sets.size(); i++) {
      var detection =
          done(TwoSampleClassifier.test(sets.get(0), sets.get(i), seed, progress), progress);
      findings.add(
          new SetComparison.Finding(i, sets.get(i), detection, CopyCheck.of(sets, i, shapes)));
    }
    return new SetComparison(
        dimensions,
        !constraints.isEmpty(),
        List.copyOf(sets),
        results,
        diversity,
        List.copyOf(findings));
  }

  private static MeasuredSet measure(SampleSet set, ModelMeasurer measurer, Progress progress) {
    List<ModelMeasures> measures =
        set.samples().parallelStream()
            .map(sample -> done(measurer.measure(sample.graph(), progress), progress))
            .toList();
    return new MeasuredSet(set.name(), set.samples(), measures);
  }

  private static <T> T done(T result, Progress progress) {
    progress.worked(1);
    progress.checkCancelled();
    return result;
  }
}
