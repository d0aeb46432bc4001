package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each attribute value a negative int, so that a binding is an {@code int[]} whose nodes and
 * values never collide, and equal values have equal codes.
 */
public final class ValueCodes {
  public static final int UNBOUND = Integer.MIN_VALUE;

  /** Whole numbers this small are coded by arithmetic, around {@link #ZERO}. */
  private static final int SMALL = 1 << 28;

  private static final int ZERO = -(1 << 30) - SMALL;

  private final Map<Object, Integer> codes = new HashMap<>();
  private final List<Object> values = new ArrayList<>();

  public int encode(Object value) {
    if (value instanceof Long number && number > -SMALL && number < SMALL) {
      return ZERO + number.intValue();
    }
    Integer code = codes.get(value);
    if (code == null) {
      code = ~values.size();
      values.add(value);
      codes.put(value, code);
    }
    return code;
  }

  public Object decode(int code) {
    return code < ZERO + SMALL ? Long.valueOf((long) code - ZERO) : values.get(~code);
  }
}
