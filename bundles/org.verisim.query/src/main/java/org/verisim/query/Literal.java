package org.verisim.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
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

  /** Calls the visitor's method for this kind. */
  <R extends @Nullable Object> R accept(Visitor<R> visitor);

  /** Calls the handler's method for this kind. */
  void dispatch(Handler handler);

  /** A result that varies by kind. No method has a default, so a new kind cannot be overlooked. */
  interface Visitor<R extends @Nullable Object> {
    R visit(IsType literal);

    R visit(Link literal);

    R visit(HasValue literal);

    R visit(OneOf literal);

    R visit(Call literal);

    R visit(Closure literal);

    R visit(Not literal);

    R visit(Equal literal);

    R visit(NotEqual literal);

    R visit(Aggregate literal);

    R visit(Check literal);

    R visit(Eval literal);
  }

  /** Like {@link Visitor}, for work without a result. */
  interface Handler {
    void handle(IsType literal);

    void handle(Link literal);

    void handle(HasValue literal);

    void handle(OneOf literal);

    void handle(Call literal);

    void handle(Closure literal);

    void handle(Not literal);

    void handle(Equal literal);

    void handle(NotEqual literal);

    void handle(Aggregate literal);

    void handle(Check literal);

    void handle(Eval literal);
  }

  /** The node is an instance of the class or of a subclass. */
  record IsType(NodeType type, Term.Variable node) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** The reference leads from source to target. */
  record Link(Reference reference, Term.Variable source, Term.Variable target) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** The attribute has the value, be it by default. */
  record HasValue(Attribute attribute, Term.Variable node, Term value) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** The value is one of those listed, such as the literals of an enumeration. */
  record OneOf(List<Object> values, Term.Variable value) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** The pattern matches. Patterns never call themselves, not even indirectly. */
  record Call(Pattern pattern, List<Term> arguments) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** One or more matches of a pattern over two nodes lead from source to target. */
  record Closure(Pattern step, Term.Variable source, Term.Variable target) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** The pattern has no match. */
  record Not(Pattern pattern, List<Term> arguments) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** The same node, or values that are {@code equals}. Binds either side from the other. */
  record Equal(Term left, Term right) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** The opposite of {@link Equal}. Binds nothing. */
  record NotEqual(Term left, Term right) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /**
   * The result folds the pattern's distinct matches.
   *
   * @param column the index of the argument whose values are folded; ignored by a count
   */
  record Aggregate(
      Aggregator aggregator, Pattern pattern, List<Term> arguments, int column, Term result)
      implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** The expression is true. One without a value, as after a division by zero, is not. */
  record Check(Expression condition) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }

  /** The result is the expression's value. */
  record Eval(Expression expression, Term result) implements Literal {

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public void dispatch(Handler handler) {
      handler.handle(this);
    }
  }
}
