package org.verisim.realism.sequence;

import org.jspecify.annotations.Nullable;

/**
 * Weights by well-mixed key, and 0 for any other key but once in billions. Whether a key is present
 * cannot be predicted, so a look-up takes no branch.
 *
 * <p>Source: cuckoo hashing (Pagh and Rodler 2001). Invariant: a key's weight is in one of its two
 * cells, beside a check of the key.
 *
 * <p>Cost: two reads for a look-up, and expected linear time to build.
 */
final class WeightTable {
  private static final int MOST_MOVES = 200;

  private final long[] cells;

  /** Of equal keys the last one counts. */
  WeightTable(long[] keys, float[] weights) {
    int[] places = null;
    int length = 4 * Integer.highestOneBit(keys.length + 1);
    for (; places == null; length *= 2) {
      places = place(keys, length);
    }
    cells = new long[places.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int entry = places[cell] - 1;
      if (entry >= 0) {
        cells[cell] = (long) Float.floatToRawIntBits(weights[entry]) << 32 | check(keys[entry]);
      }
    }
  }

  float get(long key) {
    long check = check(key);
    long first = cells[first(key, cells.length)];
    long second = cells[second(key, cells.length)];
    return Float.intBitsToFloat(
        (int) ((ifChecked(first, check) | ifChecked(second, check)) >>> 32));
  }

  private static long ifChecked(long cell, long check) {
    return cell & ((((cell & 0xFFFFFFFFL) ^ check) - 1) >> 63);
  }

  /** Each cell's entry plus one, or null if they do not fit. */
  private static int @Nullable [] place(long[] keys, int length) {
    int[] places = new int[length];
    for (int entry = 0; entry < keys.length; entry++) {
      int homeless = entry + 1;
      int cell = second(keys[entry], length);
      cell =
          places[cell] > 0 && keys[places[cell] - 1] == keys[entry]
              ? cell
              : first(keys[entry], length);
      for (int moves = 0; homeless > 0; moves++) {
        int evicted = places[cell];
        places[cell] = homeless;
        homeless = evicted > 0 && keys[evicted - 1] == keys[homeless - 1] ? 0 : evicted;
        if (moves > MOST_MOVES) {
          return null;
        } else if (homeless > 0) {
          long key = keys[homeless - 1];
          cell = cell == first(key, length) ? second(key, length) : first(key, length);
        }
      }
    }
    return places;
  }

  private static int first(long key, int length) {
    return (int) (key >>> 36) & (length - 1);
  }

  private static int second(long key, int length) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> 36) & (length - 1);
  }

  private static long check(long key) {
    return key & 0xFFFFFFFFL;
  }
}
