package org.verisim.realism.learning;

import java.util.List;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.realism.metrics.Dimensions;
import org.verisim.realism.metrics.Distributions;
import org.verisim.realism.metrics.Measurer;
import org.verisim.realism.profile.Likeness;

/** Takes the paper's metrics of samples. */
public final class Measuring {
  private Measuring() {}

  public static List<Likeness> all(
      Schema schema, List<Graph> samples, List<Constraint> constraints, Progress progress) {
    Dimensions dimensions = new Dimensions(schema);
    return samples.stream()
        .map(
            sample ->
                Likeness.of(
                    Distributions.of(sample, dimensions),
                    violations(sample, constraints, progress)))
        .toList();
  }

  /** The matches of all the constraints. */
  public static long violations(Graph graph, List<Constraint> constraints, Progress progress) {
    BatchEvaluator evaluator = new BatchEvaluator(graph, progress);
    return constraints.stream()
        .mapToLong(constraint -> evaluator.count(constraint.pattern(), Measurer.MOST_MATCHES))
        .sum();
  }
}
