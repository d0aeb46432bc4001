package org.verisim.emf;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.verisim.emf.values.ValuePool;
import org.verisim.graph.schema.Attribute;
import org.verisim.solver.ValueSource;

/**
 * Values that suit an attribute's type and name. A pool is made for each attribute on first use,
 * from a fixed seed, so a draw costs one random number and the result is the same on any thread.
 */
public final class PlausibleValues implements ValueSource {
  private final Map<Attribute, ValuePool> pools = new ConcurrentHashMap<>();

  @Override
  public @Nullable Object plausible(Attribute attribute, SplittableRandom random) {
    return pool(attribute).any(random);
  }

  @Override
  public @Nullable Object unique(Attribute attribute, int serial, SplittableRandom random) {
    return pool(attribute).numbered(serial, random);
  }

  private ValuePool pool(Attribute attribute) {
    ValuePool pool = pools.get(attribute);
    return pool != null
        ? pool
        : pools.computeIfAbsent(attribute, key -> new ValuePool(key.owner(), key));
  }
}
