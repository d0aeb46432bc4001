package org.verisim.dataset.values;

import org.jspecify.annotations.Nullable;
import org.verisim.values.random.SplitMixStream;

/** Makes the values of one property. It keeps no state, so many threads share it. */
@FunctionalInterface
public interface ValueMaker {
  /** The dice start at the same place whenever this value is made. Null stands for no value. */
  @Nullable Object make(RowCursor row, SplitMixStream dice);
}
