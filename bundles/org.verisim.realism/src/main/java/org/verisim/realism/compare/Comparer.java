package org.verisim.realism.compare;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.realism.metrics.Dimensions;
import org.verisim.realism.metrics.Measurer;
import org.verisim.realism.metrics.Measures;

/**
 * Compares generated sets with a real one, in parallel on the caller's fork-join pool. The result
 * does not depend on the number of threads.
 *
 * @param patterns the user's own metrics: each one's number of matches
 * @param ranges those of the neighbourhood shapes by which diversity is measured
 * @param seed deals the models to the folds of the classifier test
 */
public record Comparer(
    Schema schema,
    List<Constraint> constraints,
    List<Pattern> patterns,
    List<Integer> ranges,
    long seed) {

  public Comparison compare(SampleSet real, List<SampleSet> generated, Progress progress) {
    Dimensions dimensions = new Dimensions(schema);
    Measurer measurer = new Measurer(dimensions, constraints, patterns, ranges);
    progress.begin("Measuring", real.size() + generated.stream().mapToLong(SampleSet::size).sum());
    List<MeasuredSet> sets = new ArrayList<>(List.of(measure(real, measurer, progress)));
    generated.forEach(set -> sets.add(measure(set, measurer, progress)));

    List<Metric> metrics = Metric.all(!constraints.isEmpty(), patterns);
    progress.begin("Comparing", (long) metrics.size() + ranges.size() + generated.size());
    List<MetricResult> results =
        metrics.stream().map(m -> done(MetricResult.of(m, sets, progress), progress)).toList();
    List<Diversity> diversity =
        ranges.stream().map(range -> done(Diversity.of(range, sets, progress), progress)).toList();
    MetricResult shapes = results.get(metrics.indexOf(Metric.SHAPES));
    List<Comparison.Finding> findings = new ArrayList<>();
    for (int i = 1; i < sets.size(); i++) {
      var detection = done(Detector.test(sets.get(0), sets.get(i), seed, progress), progress);
      findings.add(
          new Comparison.Finding(i, sets.get(i), detection, CopyCheck.of(sets, i, shapes)));
    }
    return new Comparison(
        dimensions,
        !constraints.isEmpty(),
        List.copyOf(sets),
        results,
        diversity,
        List.copyOf(findings));
  }

  private static MeasuredSet measure(SampleSet set, Measurer measurer, Progress progress) {
    List<Measures> measures =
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
