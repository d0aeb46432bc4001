package org.verisim.query.incremental;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.verisim.query.Expression;
import org.verisim.query.Term;
import org.verisim.query.expression.ExpressionEvaluator;

/**
 * An expression within a rule.
 *
 * @param slots the rule's variable for each name in the expression
 */
public record RuleExpression(Expression expression, Map<String, Integer> slots) {
  /** The value under a binding of the rule's variables, or null if there is none. */
  public @Nullable Object evaluate(int[] frame, ValueCodes codes) {
    return ExpressionEvaluator.evaluate(
        expression, variable -> codes.decode(frame[slot(variable)]));
  }

  public int slot(Term.Variable variable) {
    return Objects.requireNonNull(slots.get(variable.name()));
  }

  List<Integer> variables() {
    return List.copyOf(slots.values());
  }

  RuleExpression renumbered(IntUnaryOperator numbering) {
    Map<String, Integer> renumbered = new LinkedHashMap<>();
    slots.forEach((name, slot) -> renumbered.put(name, numbering.applyAsInt(slot)));
    return new RuleExpression(expression, renumbered);
  }
}
