package org.verisim.query;

import java.util.List;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * One condition of a pattern's body. Features are never derived: a front end calls the feature's
 * pattern in their place.
 *
 * <p>A variable that occurs in the arguments of one {@link Not} or {@link Aggregate}, and nowhere
 * else in the body or the parameters, is local to that literal and stands for any value.
 */
public sealed interface Literal {
  /** The node is an instance of the class or of a subclass. */
  record IsType(NodeType type, Term.Variable node) implements Literal {}

  /** The reference leads from source to target. */
  record Link(Reference reference, Term.Variable source, Term.Variable target) implements Literal {}

  /** The attribute has the value, be it by default. */
  record HasValue(Attribute attribute, Term.Variable node, Term value) implements Literal {}

  /** The value is one of those listed, such as the literals of an enumeration. */
  record OneOf(List<Object> values, Term.Variable value) implements Literal {}

  /** The pattern matches. Patterns never call themselves, not even indirectly. */
  record Call(Pattern pattern, List<Term> arguments) implements Literal {}

  /** One or more matches of a pattern over two nodes lead from source to target. */
  record Closure(Pattern step, Term.Variable source, Term.Variable target) implements Literal {}

  /** The pattern has no match. */
  record Not(Pattern pattern, List<Term> arguments) implements Literal {}

  /** The same node, or values that are {@code equals}. Binds either side from the other. */
  record Equal(Term left, Term right) implements Literal {}

  /** The opposite of {@link Equal}. Binds nothing. */
  record NotEqual(Term left, Term right) implements Literal {}

  /**
   * The result folds the pattern's distinct matches.
   *
   * @param column the index of the argument whose values are folded; ignored by a count
   */
  record Aggregate(
      Aggregator aggregator, Pattern pattern, List<Term> arguments, int column, Term result)
      implements Literal {}

  /** The expression is true. One without a value, as after a division by zero, is not. */
  record Check(Expression condition) implements Literal {}

  /** The result is the expression's value. */
  record Eval(Expression expression, Term result) implements Literal {}
}
