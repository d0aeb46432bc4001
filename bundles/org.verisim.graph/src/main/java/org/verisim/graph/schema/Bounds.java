package org.verisim.graph.schema;

import java.io.Serializable;

/** An inclusive range of counts: a feature's multiplicity, or a scope. */
public record Bounds(int lower, int upper) implements Serializable {
  public static final int UNBOUNDED = Integer.MAX_VALUE;
  public static final Bounds OPTIONAL = new Bounds(0, 1);
  public static final Bounds ONE = new Bounds(1, 1);
  public static final Bounds ANY = new Bounds(0, UNBOUNDED);

  public static Bounds exactly(int count) {
    return new Bounds(count, count);
  }

  public boolean contains(long count) {
    return count >= lower && count <= upper;
  }

  public boolean isMany() {
    return upper > 1;
  }

  public boolean isEmpty() {
    return lower > upper;
  }

  @Override
  public String toString() {
    return lower == upper ? "" + lower : lower + ".." + (upper == UNBOUNDED ? "*" : upper);
  }
}
