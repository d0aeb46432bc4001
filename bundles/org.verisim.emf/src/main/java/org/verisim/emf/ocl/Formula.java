package org.verisim.emf.ocl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.verisim.query.Literal;

/** Holds if all literals of some body hold. Variables that are not in scope are existential. */
record Formula(List<List<Literal>> bodies) {
  static final Formula FALSE = new Formula(List.of());
  static final Formula TRUE = of(List.of());
  private static final int MAX_BODIES = 256;

  static Formula of(List<Literal> literals) {
    return new Formula(List.of(literals));
  }

  static Formula of(Literal literal) {
    return of(List.of(literal));
  }

  static Formula of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  boolean isFalse() {
    return bodies.isEmpty();
  }

  boolean isTrue() {
    return bodies.stream().anyMatch(List::isEmpty);
  }

  Formula or(Formula other) {
    if (isTrue() || other.isTrue()) {
      return TRUE;
    }
    return limited(Stream.concat(bodies.stream(), other.bodies.stream()).distinct().toList());
  }

  Formula and(Formula other) {
    List<List<Literal>> product = new ArrayList<>();
    for (List<Literal> left : bodies) {
      other.bodies.forEach(right -> product.add(join(left, right)));
    }
    return limited(product);
  }

  static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).distinct().toList();
  }

  static void requireFew(int cases) {
    if (cases > MAX_BODIES) {
      throw new UntranslatableException("it has too many cases; split it");
    }
  }

  private static Formula limited(List<List<Literal>> bodies) {
    requireFew(bodies.size());
    return new Formula(bodies);
  }
}
