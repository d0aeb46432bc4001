package org.verisim.realism.learning;

import java.util.List;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.realism.metrics.ModelMeasurer;
import org.verisim.realism.metrics.MultiplexDimensions;
import org.verisim.realism.metrics.NodeDistributions;
import org.verisim.realism.profile.MetricTargets;

/** Takes the paper's metrics of samples. */
public final class SampleMetrics {
  private SampleMetrics() {}

  public static List<MetricTargets> all(
      Schema schema, List<Graph> samples, List<Constraint> constraints, Progress progress) {
    MultiplexDimensions dimensions = new MultiplexDimensions(schema);
    return samples.stream()
        .map(
            sample ->
                MetricTargets.of(
                    NodeDistributions.of(sample, dimensions, progress),
                    violations(sample, constraints, progress)))
        .toList();
  }

  /** The matches of all the constraints. */
  public static long violations(Graph graph, List<Constraint> constraints, Progress progress) {
    BatchEvaluator evaluator = new BatchEvaluator(graph, progress);
    return constraints.stream()
        .mapToLong(constraint -> evaluator.count(constraint.pattern(), ModelMeasurer.MOST_MATCHES))
        .sum();
  }
}
