package org.verisim.query;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A computation over attribute values, never over nodes. */
public sealed interface Expression {

  /** Calls the visitor's method for this kind. */
  <R extends @Nullable Object> R accept(Visitor<R> visitor);

  /** A result that varies by kind. No method has a default, so a new kind cannot be overlooked. */
  interface Visitor<R extends @Nullable Object> {
    R visit(Operand expression);

    R visit(Apply expression);
  }

  /** A variable's value, or a constant. */
  record Operand(Term term) implements Expression {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operator or a function, with a method's receiver as the first argument. */
  record Apply(Operator operator, List<Expression> arguments) implements Expression {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Like {@link #accept}, with a function for each kind. */
  default <R extends @Nullable Object> R match(
      Function<Operand, R> ifOperand, Function<Apply, R> ifApply) {
    return accept(
        new Visitor<R>() {
          @Override
          public R visit(Operand operand) {
            return ifOperand.apply(operand);
          }

          @Override
          public R visit(Apply apply) {
            return ifApply.apply(apply);
          }
        });
  }

  /** The variables that it reads, in order of first use. */
  default Set<Term.Variable> variables() {
    return LiteralVariables.among(terms().toList());
  }

  private Stream<Term> terms() {
    return match(
        operand -> Stream.of(operand.term()),
        apply -> apply.arguments().stream().flatMap(Expression::terms));
  }
}
