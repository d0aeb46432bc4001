package org.verisim.api;

import org.jspecify.annotations.Nullable;

/**
 * A call that makes random choices. Within one version of Verisim, the same input and seed give the
 * same result.
 *
 * @param <T> the kind of call
 */
public abstract class SeededCall<T extends SeededCall<T>> extends Call<T> {
  @Nullable Long chosenSeed;

  SeededCall() {}

  /** Sets the seed. The default is that of the configuration or task file, or else 0. */
  public final T seed(long value) {
    chosenSeed = value;
    return self();
  }

  final long seedOr(long usual) {
    return chosenSeed == null ? usual : chosenSeed;
  }
}
