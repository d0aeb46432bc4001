package org.verisim.query.batch;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.IntList;
import org.verisim.base.SeedStreams;

/**
 * Gives every value a negative int, so that frames and tuples are plain ints beside the nodes.
 * Equal values have equal codes. Small whole numbers are coded without a table.
 */
final class NegativeValueCodes {
  private static final int SMALL = 1 << 29;
  private static final int ZERO = Integer.MIN_VALUE + SMALL;

  private final List<Object> values = new ArrayList<>();
  private final IntList hashes = new IntList();

  /** Open addressing; 0 is a free place. */
  private int[] table = new int[64];

  int encode(Object value) {
    if (value instanceof Long whole && whole >= -SMALL && whole < SMALL) {
      return ZERO + whole.intValue();
    }
    Object plain = value instanceof Double real && real == 0 ? (Object) 0.0 : value;
    int hash = (int) SeedStreams.mix(plain.hashCode());
    int place = hash & (table.length - 1);
    for (int code; (code = table[place]) != 0; place = (place + 1) & (table.length - 1)) {
      if (hashes.get(~code) == hash && values.get(~code).equals(plain)) {
        return code;
      }
    }
    int code = ~values.size();
    table[place] = code;
    values.add(plain);
    hashes.add(hash);
    if (values.size() * 2 > table.length) {
      grow();
    }
    return code;
  }

  /** The value, or an {@link Integer} for a node. */
  Object decode(int code) {
    if (code >= 0) {
      return code;
    }
    return isNumber(code) ? (Object) (long) (code - ZERO) : values.get(~code);
  }

  /** Whether it is the code of a small whole number. */
  static boolean isNumber(int code) {
    return code < ZERO + SMALL;
  }

  private void grow() {
    table = new int[table.length * 2];
    for (int i = 0; i < values.size(); i++) {
      int place = hashes.get(i) & (table.length - 1);
      while (table[place] != 0) {
        place = (place + 1) & (table.length - 1);
      }
      table[place] = ~i;
    }
  }
}
