package org.verisim.query;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An argument of a literal. */
public sealed interface Term {
  /** Applies the function for this kind. */
  <R extends @Nullable Object> R match(
      Function<Variable, R> ifVariable, Function<Constant, R> ifConstant);

  /** A variable of one body, known by its name. */
  record Variable(String name) implements Term {
    @Override
    public <R extends @Nullable Object> R match(
        Function<Variable, R> ifVariable, Function<Constant, R> ifConstant) {
      return ifVariable.apply(this);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** An attribute value, held as {@code ValueKind} describes. */
  record Constant(Object value) implements Term {
    @Override
    public <R extends @Nullable Object> R match(
        Function<Variable, R> ifVariable, Function<Constant, R> ifConstant) {
      return ifConstant.apply(this);
    }

    @Override
    public String toString() {
      return value instanceof String ? "\"" + value + "\"" : value.toString();
    }
  }
}
