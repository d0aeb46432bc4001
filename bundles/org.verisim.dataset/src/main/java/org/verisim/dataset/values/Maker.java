package org.verisim.dataset.values;

import org.jspecify.annotations.Nullable;
import org.verisim.dataset.random.Dice;

/** Makes the values of one property. It keeps no state, so many threads share it. */
@FunctionalInterface
public interface Maker {
  /** The dice start at the same place whenever this value is made. Null stands for no value. */
  @Nullable Object make(Row row, Dice dice);
}
