package org.verisim.ocl.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.verisim.ocl.UntranslatableException;
import org.verisim.query.Literal;

/** Holds if all literals of some body hold. Variables that are not in scope are existential. */
record DisjunctiveFormula(List<List<Literal>> bodies) {
  static final DisjunctiveFormula FALSE = new DisjunctiveFormula(List.of());
  static final DisjunctiveFormula TRUE = of(List.of());
  private static final int MAX_BODIES = 256;

  static DisjunctiveFormula of(List<Literal> literals) {
    return new DisjunctiveFormula(List.of(literals));
  }

  static DisjunctiveFormula of(Literal literal) {
    return of(List.of(literal));
  }

  static DisjunctiveFormula of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  boolean isFalse() {
    return bodies.isEmpty();
  }

  boolean isTrue() {
    return bodies.stream().anyMatch(List::isEmpty);
  }

  DisjunctiveFormula or(DisjunctiveFormula other) {
    if (isTrue() || other.isTrue()) {
      return TRUE;
    }
    return limited(Stream.concat(bodies.stream(), other.bodies.stream()).distinct().toList());
  }

  DisjunctiveFormula and(DisjunctiveFormula other) {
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

  private static DisjunctiveFormula limited(List<List<Literal>> bodies) {
    requireFew(bodies.size());
    return new DisjunctiveFormula(bodies);
  }
}
