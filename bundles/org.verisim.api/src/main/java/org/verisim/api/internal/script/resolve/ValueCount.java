package org.verisim.api.internal.script.resolve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.vsconfig.task.Objective.Comparison;

/**
 * A bound on the number of different values of one sort.
 *
 * @param values matches each of them, and has the scope's name and place
 * @param given those of the start model
 */
public record ValueCount(
    Pattern values, Bounds bounds, List<Attribute> attributes, List<Object> given) {

  /** Too few values are left to the finished model, since a growing one always has too few. */
  Optional<Constraint> ceiling() {
    if (bounds.upper() == Bounds.UNBOUNDED) {
      return Optional.empty();
    }
    Cost number = new Cost(List.of(new Cost.Part(values, 1)), values.location());
    Pattern excess =
        number.keeping(Comparison.AT_MOST, BigDecimal.valueOf(bounds.upper())).pattern();
    return Optional.of(
        new Constraint(new Pattern(toString(), List.of(), excess.bodies(), values.location()), ""));
  }

  public boolean holdsIn(Graph model, Progress progress) {
    return bounds.contains(new BatchEvaluator(model, progress).count(values, Integer.MAX_VALUE));
  }

  @Override
  public String toString() {
    return values.name() + " = " + bounds;
  }
}
