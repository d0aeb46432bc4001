package org.verisim.emf.ocl;

import java.util.List;
import org.verisim.graph.schema.ValueKind;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Operator;
import org.verisim.query.Term;
import org.verisim.query.expression.Evaluator;

/** Compares elements. */
final class Comparisons {
  private Comparisons() {}

  /** Some element of the one stands in the relation to some element of the other. */
  static Formula some(Value left, Operator relation, Value right) {
    Formula result = Formula.FALSE;
    for (Member first : left.members()) {
      for (Member second : right.members()) {
        Formula related =
            relate(left.sort(), first.result(), relation, right.sort(), second.result());
        result = result.or(first.exists().and(second.exists()).and(related));
      }
    }
    return result;
  }

  /** Two single values are equal, or else differ. Null equals null. */
  static Formula equality(Value left, boolean equal, Value right, Scope scope) {
    Formula leftNull = left.optional() ? scope.not(left.exists()) : Formula.FALSE;
    Formula rightNull = right.optional() ? scope.not(right.exists()) : Formula.FALSE;
    if (equal) {
      return some(left, Operator.EQUAL, right).or(leftNull.and(rightNull));
    }
    return some(left, Operator.NOT_EQUAL, right)
        .or(leftNull.and(right.exists()))
        .or(rightNull.and(left.exists()));
  }

  private static Formula relate(
      Sort leftSort, Expression left, Operator relation, Sort rightSort, Expression right) {
    boolean identity = relation == Operator.EQUAL || relation == Operator.NOT_EQUAL;
    boolean numbers = leftSort.isNumeric() && rightSort.isNumeric();
    if (!identity
        && !numbers
        && (leftSort.kind() != ValueKind.STRING || rightSort.kind() != ValueKind.STRING)) {
      throw new UntranslatableException("it orders " + leftSort + " and " + rightSort);
    } else if (!numbers && leftSort.kind() != rightSort.kind()) {
      return Formula.of(relation == Operator.NOT_EQUAL);
    }
    if (left instanceof Expression.Operand first && right instanceof Expression.Operand second) {
      if (first.term() instanceof Term.Constant a && second.term() instanceof Term.Constant b) {
        return Formula.of(
            Boolean.TRUE.equals(Evaluator.apply(relation, List.of(a.value(), b.value()))));
      } else if (identity && first.equals(second)) {
        return Formula.of(relation == Operator.EQUAL);
      } else if (identity
          && leftSort.kind() != ValueKind.REAL
          && rightSort.kind() != ValueKind.REAL) {
        return Formula.of(
            relation == Operator.EQUAL
                ? new Literal.Equal(first.term(), second.term())
                : new Literal.NotEqual(first.term(), second.term()));
      }
    }
    return Formula.of(new Literal.Check(Functions.call(relation, left, right)));
  }
}
