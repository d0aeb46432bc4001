package org.verisim.ocl.translation;

import java.util.List;
import org.verisim.graph.schema.ValueKind;
import org.verisim.ocl.UntranslatableException;
import org.verisim.ocl.types.OclType;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.query.expression.ExpressionEvaluator;

/** Compares elements. */
final class ComparisonTranslator {
  private ComparisonTranslator() {}

  /** Some element of the one stands in the relation to some element of the other. */
  static DisjunctiveFormula some(OclValue left, Operator relation, OclValue right) {
    DisjunctiveFormula result = DisjunctiveFormula.FALSE;
    for (GuardedElement first : left.members()) {
      for (GuardedElement second : right.members()) {
        DisjunctiveFormula related =
            relate(left.sort(), first.result(), relation, right.sort(), second.result());
        result = result.or(first.exists().and(second.exists()).and(related));
      }
    }
    return result;
  }

  /** Two single values are equal, or else differ. Null equals null. */
  static DisjunctiveFormula equality(
      OclValue left, boolean equal, OclValue right, TranslationScope scope) {
    DisjunctiveFormula leftNull =
        left.optional() ? scope.not(left.exists()) : DisjunctiveFormula.FALSE;
    DisjunctiveFormula rightNull =
        right.optional() ? scope.not(right.exists()) : DisjunctiveFormula.FALSE;
    if (equal) {
      return some(left, Operator.EQUAL, right).or(leftNull.and(rightNull));
    }
    return some(left, Operator.NOT_EQUAL, right)
        .or(leftNull.and(right.exists()))
        .or(rightNull.and(left.exists()));
  }

  private static DisjunctiveFormula relate(
      OclType leftSort, Expression left, Operator relation, OclType rightSort, Expression right) {
    boolean identity = relation == Operator.EQUAL || relation == Operator.NOT_EQUAL;
    boolean numbers = leftSort.isNumeric() && rightSort.isNumeric();
    if (!identity
        && !numbers
        && (leftSort.kind() != ValueKind.STRING || rightSort.kind() != ValueKind.STRING)) {
      throw new UntranslatableException("it orders " + leftSort + " and " + rightSort);
    } else if (!numbers && leftSort.kind() != rightSort.kind()) {
      return DisjunctiveFormula.of(relation == Operator.NOT_EQUAL);
    }
    if (left instanceof Expression.Operand first && right instanceof Expression.Operand second) {
      if (first.term() instanceof Term.Constant a && second.term() instanceof Term.Constant b) {
        return DisjunctiveFormula.of(
            Boolean.TRUE.equals(
                ExpressionEvaluator.apply(relation, List.of(a.value(), b.value()))));
      } else if (identity && first.equals(second)) {
        return DisjunctiveFormula.of(relation == Operator.EQUAL);
      } else if (identity
          && leftSort.kind() != ValueKind.REAL
          && rightSort.kind() != ValueKind.REAL) {
        return DisjunctiveFormula.of(
            relation == Operator.EQUAL
                ? new Literal.Equal(first.term(), second.term())
                : new Literal.NotEqual(first.term(), second.term()));
      }
    }
    return DisjunctiveFormula.of(new Literal.Check(OclFunctions.call(relation, left, right)));
  }
}
