package org.verisim.ocl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed OCL expression. */
public sealed interface OclExpression {
  /** Calls the visitor's method for this kind. */
  <R> R accept(Visitor<R> visitor);

  /** A result that varies by kind. No method has a default, so a new kind cannot be overlooked. */
  interface Visitor<R> {
    R visit(Constant expression);

    R visit(Name expression);

    R visit(Navigation expression);

    R visit(Operation expression);

    R visit(Arrow expression);

    R visit(If expression);

    R visit(Let expression);

    R visit(Listing expression);
  }

  /** A number, a string or a truth value; null stands for OCL's null. */
  record Constant(@Nullable Object value) implements OclExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A variable, a feature of an implicit source, a class or an enumeration literal. */
  record Name(List<String> path) implements OclExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    public String last() {
      return path.get(path.size() - 1);
    }
  }

  record Navigation(OclExpression source, String feature) implements OclExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operator, or an operation called with a dot. A null source is implicit. */
  record Operation(@Nullable OclExpression source, String name, List<OclExpression> arguments)
      implements OclExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation or an iterator called with an arrow. */
  record Arrow(
      OclExpression source, String name, List<String> iterators, List<OclExpression> arguments)
      implements OclExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record If(OclExpression condition, OclExpression then, OclExpression otherwise)
      implements OclExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Let(String name, OclExpression value, OclExpression body) implements OclExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A collection written out, with its ranges expanded. */
  record Listing(boolean isSet, List<OclExpression> items) implements OclExpression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
