package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.List;

/**
 * Gives each attribute value a negative int, so that a binding is an {@code int[]} whose nodes and
 * values never collide, and equal values have equal codes.
 */
public final class ValueCodes {
  public static final int UNBOUND = Integer.MIN_VALUE;

  /** Whole numbers this small are coded by arithmetic, around {@link #ZERO}. */
  private static final int SMALL = 1 << 28;

  private static final int ZERO = -(1 << 30) - SMALL;

  private final List<Object> values = new ArrayList<>();

  /**
   * Open addressing over pairs of a hash and a code: a map's entries would burden the collector.
   */
  private int[] table = new int[64];

  public int encode(Object value) {
    if (value instanceof Long number && number > -SMALL && number < SMALL) {
      return ZERO + number.intValue();
    }
    int hash = value.hashCode();
    int slot = home(hash);
    for (; table[slot + 1] != 0; slot = following(slot)) {
      if (table[slot] == hash && values.get(~table[slot + 1]).equals(value)) {
        return table[slot + 1];
      }
    }
    int code = ~values.size();
    values.add(value);
    table[slot] = hash;
    table[slot + 1] = code;
    if (3 * values.size() > table.length) {
      grow();
    }
    return code;
  }

  public Object decode(int code) {
    return isNumber(code) ? Long.valueOf((long) code - ZERO) : values.get(~code);
  }

  /** Whether the code is arithmetic. The complements of the others count up from 0. */
  static boolean isNumber(int code) {
    return code < ZERO + SMALL;
  }

  private int home(int hash) {
    return ((hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(table.length - 1)) & ~1;
  }

  private int following(int slot) {
    return (slot + 2) & (table.length - 1);
  }

  private void grow() {
    int[] old = table;
    table = new int[2 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from + 1] != 0) {
        int slot = home(old[from]);
        while (table[slot + 1] != 0) {
          slot = following(slot);
        }
        table[slot] = old[from];
        table[slot + 1] = old[from + 1];
      }
    }
  }
}
