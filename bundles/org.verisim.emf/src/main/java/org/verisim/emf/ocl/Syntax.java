package org.verisim.emf.ocl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed OCL expression. */
sealed interface Syntax {
  /** A number, a string or a truth value; null stands for OCL's null. */
  record Constant(@Nullable Object value) implements Syntax {}

  /** A variable, a feature of an implicit source, a class or an enumeration literal. */
  record Name(List<String> path) implements Syntax {
    String last() {
      return path.get(path.size() - 1);
    }
  }

  record Navigation(Syntax source, String feature) implements Syntax {}

  /** An operator, or an operation called with a dot. A null source is implicit. */
  record Operation(@Nullable Syntax source, String name, List<Syntax> arguments)
      implements Syntax {}

  /** An operation or an iterator called with an arrow. */
  record Arrow(Syntax source, String name, List<String> iterators, List<Syntax> arguments)
      implements Syntax {}

  record If(Syntax condition, Syntax then, Syntax otherwise) implements Syntax {}

  record Let(String name, Syntax value, Syntax body) implements Syntax {}

  /** A collection written out, with its ranges expanded. */
  record Listing(boolean isSet, List<Syntax> items) implements Syntax {}
}
