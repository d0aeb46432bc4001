package org.verisim.dataset.values;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.values.random.IntegerDistribution;

/**
 * A compiled generator, with what is known of its distribution.
 *
 * @param spread over an ordered type's codes
 * @param shares of each value
 */
public record CompiledGenerator(
    ValueMaker maker, @Nullable IntegerDistribution spread, @Nullable Map<Object, Double> shares) {
  static CompiledGenerator of(ValueMaker maker) {
    return new CompiledGenerator(maker, null, null);
  }
}
