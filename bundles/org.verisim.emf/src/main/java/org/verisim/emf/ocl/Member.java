package org.verisim.emf.ocl;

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
record Member(List<Literal> literals, Expression result, List<Term.Variable> witnesses) {
  static Member of(Term term) {
    return new Member(List.of(), new Expression.Operand(term), List.of());
  }

  /** The result as a term. It must not be a computation. */
  Term term() {
    return ((Expression.Operand) result).term();
  }

  Term.Variable node() {
    return (Term.Variable) term();
  }

  Formula exists() {
    return Formula.of(literals);
  }

  Member where(List<Literal> more) {
    return new Member(Formula.join(literals, more), result, witnesses);
  }

  /** The other's elements, for each of these. */
  Member then(Member next) {
    return new Member(
        Formula.join(literals, next.literals),
        next.result,
        Formula.join(witnesses, next.witnesses));
  }
}
