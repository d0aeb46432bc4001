package org.verisim.ocl.translation;

import java.util.List;
import org.verisim.query.Expression;
import org.verisim.query.Literal;
import org.verisim.query.Term;

/**
 * One way in which an expression yields elements: the result, wherever the literals hold.
 *
 * @param witnesses the variables that tell one occurrence from another; none if it yields at most
 *     one
 */
record GuardedElement(List<Literal> literals, Expression result, List<Term.Variable> witnesses) {
  static GuardedElement of(Term term) {
    return new GuardedElement(List.of(), new Expression.Operand(term), List.of());
  }

  /** The result as a term. It must not be a computation. */
  Term term() {
    return ((Expression.Operand) result).term();
  }

  Term.Variable node() {
    return (Term.Variable) term();
  }

  DisjunctiveFormula exists() {
    return DisjunctiveFormula.of(literals);
  }

  GuardedElement where(List<Literal> more) {
    return new GuardedElement(DisjunctiveFormula.join(literals, more), result, witnesses);
  }

  /** The other's elements, for each of these. */
  GuardedElement then(GuardedElement next) {
    return new GuardedElement(
        DisjunctiveFormula.join(literals, next.literals),
        next.result,
        DisjunctiveFormula.join(witnesses, next.witnesses));
  }
}
