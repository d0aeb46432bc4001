package org.verisim.run.problem;

import java.util.List;
import java.util.Optional;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.query.batch.BatchEvaluator;

/**
 * A bound on the number of different values of one sort.
 *
 * @param values matches each of them, and has the scope's name and place
 * @param given those of the start model
 * @param ceiling keeps the upper bound. The lower one is left to the finished model, since a
 *     growing one always has too few
 */
public record ValueCount(
    Pattern values,
    Bounds bounds,
    List<Attribute> attributes,
    List<Object> given,
    Optional<Constraint> ceiling) {

  public boolean holdsIn(Graph model, Progress progress) {
    return bounds.contains(new BatchEvaluator(model, progress).count(values, Integer.MAX_VALUE));
  }

  @Override
  public String toString() {
    return values.name() + " = " + bounds;
  }
}
