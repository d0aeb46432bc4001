package org.verisim.run.spec;

import java.io.Serializable;

/**
 * The right side of a scope.
 *
 * @param max {@link #UNLIMITED} for {@code *}
 * @param additional true for {@code +=}, which counts on top of the partial model
 */
public record ScopeCount(int min, int max, boolean additional) implements Serializable {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The same bounds with what is already there counted in. */
  public ScopeCount inTotal(int existing) {
    return additional ? new ScopeCount(plus(min, existing), plus(max, existing), false) : this;
  }

  private static int plus(int bound, int existing) {
    return (int) Math.min(UNLIMITED, (long) bound + existing);
  }
}
