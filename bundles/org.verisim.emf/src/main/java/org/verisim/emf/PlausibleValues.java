package org.verisim.emf;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.verisim.emf.values.ValuePool;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.solver.problem.ValueSource;

/**
 * Values that suit an attribute's type and name. A pool is made for each attribute on first use,
 * from a fixed seed, so a draw costs one random number and the result is the same on any thread.
 */
public final class PlausibleValues implements ValueSource {
  private record Use(NodeType owner, Attribute attribute) {}

  private record Recent(NodeType owner, Attribute attribute, ValuePool pool) {}

  private final Map<Use, ValuePool> pools = new ConcurrentHashMap<>();

  /** Spares most draws the map. Threads may race for a slot, because its entries are immutable. */
  private final @Nullable Recent[] recent = new Recent[4096];

  @Override
  public @Nullable Object plausible(Attribute attribute, SplittableRandom random) {
    return plausible(attribute.owner(), attribute, random);
  }

  @Override
  public @Nullable Object plausible(NodeType owner, Attribute attribute, SplittableRandom random) {
    return pool(owner, attribute).any(random);
  }

  @Override
  public @Nullable Object unique(Attribute attribute, int serial, SplittableRandom random) {
    return unique(attribute.owner(), attribute, serial, random);
  }

  @Override
  public @Nullable Object unique(
      NodeType owner, Attribute attribute, int serial, SplittableRandom random) {
    return pool(owner, attribute).numbered(serial, random);
  }

  private ValuePool pool(NodeType owner, Attribute attribute) {
    int slot = (owner.id() * 61 + attribute.id()) % recent.length;
    Recent last = recent[slot];
    if (last == null || !last.owner().equals(owner) || !last.attribute().equals(attribute)) {
      last =
          new Recent(
              owner,
              attribute,
              pools.computeIfAbsent(
                  new Use(owner, attribute), key -> new ValuePool(owner, attribute)));
      recent[slot] = last;
    }
    return last.pool();
  }
}
