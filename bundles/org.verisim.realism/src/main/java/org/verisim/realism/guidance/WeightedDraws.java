package org.verisim.realism.guidance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Random choices by weight. */
final class WeightedDraws {
  private WeightedDraws() {}

  /** One of at least one item; the last if all weigh nothing. */
  static <T> T weighted(List<T> items, ToDoubleFunction<T> weight, SplittableRandom random) {
    double rest = random.nextDouble() * items.stream().mapToDouble(weight).sum();
    for (T item : items) {
      rest -= weight.applyAsDouble(item);
      if (rest < 0) {
        return item;
      }
    }
    return items.get(items.size() - 1);
  }

  /** Draws keys by their counts, in logarithmic time. */
  static <T> Function<SplittableRandom, T> of(Map<T, Integer> counts) {
    List<T> keys = List.copyOf(counts.keySet());
    long[] ends = counts.values().stream().mapToLong(Integer::longValue).toArray();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    return random -> {
      int found = Arrays.binarySearch(ends, 1 + random.nextLong(ends[ends.length - 1]));
      return keys.get(found < 0 ? -1 - found : found);
    };
  }
}
