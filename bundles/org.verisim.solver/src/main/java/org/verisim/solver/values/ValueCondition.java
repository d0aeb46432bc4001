package org.verisim.solver.values;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Expression;
import org.verisim.query.Operator;
import org.verisim.query.expression.ExpressionEvaluator;
import org.verisim.query.incremental.QueryEngine;

/**
 * An expression over quantities of a model that must come out true, or must not.
 *
 * @param quantities what each variable of the expression stands for, by its name
 */
public record ValueCondition(
    Expression expression, Map<String, ModelQuantity> quantities, boolean wanted) {

  /** Whether it is met if one quantity takes the value and the others stay as they are. */
  public boolean isMetWith(ModelQuantity changed, Object value, QueryEngine engine) {
    return Boolean.TRUE.equals(evaluate(expression, changed, value, engine)) == wanted;
  }

  /** The same condition for as long as the graph does not change, with its aggregates read once. */
  public ValueCondition snapshot(QueryEngine engine) {
    Map<String, ModelQuantity> fixed = null;
    for (Map.Entry<String, ModelQuantity> entry : quantities.entrySet()) {
      if (entry.getValue() instanceof ModelQuantity.Tally tally) {
        fixed = fixed == null ? new LinkedHashMap<>(quantities) : fixed;
        fixed.put(entry.getKey(), new ModelQuantity.Fixed(tally.read(engine)));
      }
    }
    return fixed == null ? this : new ValueCondition(expression, fixed, wanted);
  }

  /** Whether it leaves no choice, as for a total that follows its parts. */
  public boolean fixesValue() {
    return isOperator(wanted ? Operator.EQUAL : Operator.NOT_EQUAL);
  }

  /** Whether it only rules one value out. */
  public boolean excludesValue() {
    return isOperator(wanted ? Operator.NOT_EQUAL : Operator.EQUAL);
  }

  private boolean isOperator(Operator operator) {
    return expression instanceof Expression.Apply apply && apply.operator() == operator;
  }

  /** A part of the expression, with every quantity as it is. */
  @Nullable Object evaluate(Expression part, QueryEngine engine) {
    return ExpressionEvaluator.evaluate(
        part, variable -> Objects.requireNonNull(quantities.get(variable.name())).read(engine));
  }

  /** A part of the expression, if one quantity takes the value. */
  @Nullable Object evaluate(
      Expression part, ModelQuantity changed, Object value, QueryEngine engine) {
    return ExpressionEvaluator.evaluate(
        part,
        variable -> {
          ModelQuantity quantity = Objects.requireNonNull(quantities.get(variable.name()));
          return quantity.equals(changed) ? value : quantity.read(engine);
        });
  }
}
