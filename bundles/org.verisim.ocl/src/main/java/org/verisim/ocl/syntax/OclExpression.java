package org.verisim.ocl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed OCL expression. */
public sealed interface OclExpression {
  /** A number, a string or a truth value; null stands for OCL's null. */
  record Constant(@Nullable Object value) implements OclExpression {}

  /** A variable, a feature of an implicit source, a class or an enumeration literal. */
  record Name(List<String> path) implements OclExpression {
    public String last() {
      return path.get(path.size() - 1);
    }
  }

  record Navigation(OclExpression source, String feature) implements OclExpression {}

  /** An operator, or an operation called with a dot. A null source is implicit. */
  record Operation(@Nullable OclExpression source, String name, List<OclExpression> arguments)
      implements OclExpression {}

  /** An operation or an iterator called with an arrow. */
  record Arrow(
      OclExpression source, String name, List<String> iterators, List<OclExpression> arguments)
      implements OclExpression {}

  record If(OclExpression condition, OclExpression then, OclExpression otherwise)
      implements OclExpression {}

  record Let(String name, OclExpression value, OclExpression body) implements OclExpression {}

  /** A collection written out, with its ranges expanded. */
  record Listing(boolean isSet, List<OclExpression> items) implements OclExpression {}
}
