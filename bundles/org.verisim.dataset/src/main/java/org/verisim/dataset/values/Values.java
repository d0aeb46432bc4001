package org.verisim.dataset.values;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.random.Spread;

/**
 * A compiled generator, with what is known of its distribution.
 *
 * @param spread over an ordered type's codes
 * @param shares of each value
 */
public record Values(Maker maker, @Nullable Spread spread, @Nullable Map<Object, Double> shares) {
  static Values of(Maker maker) {
    return new Values(maker, null, null);
  }
}
