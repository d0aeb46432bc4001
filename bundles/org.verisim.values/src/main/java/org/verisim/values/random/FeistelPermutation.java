package org.verisim.values.random;

import org.verisim.base.SeedStreams;

/**
 * A shuffle of 0..size-1 that is computed, not stored: a Feistel network on the next power of two,
 * applied again until the result is in range (Black and Rogaway, "Ciphers with arbitrary finite
 * domains", 2002). It is a bijection for every key, and costs under two passes on average.
 */
public final class FeistelPermutation {
  private final long size;
  private final long key;
  private final int lowBits;
  private final long lowMask;
  private final long highMask;

  public FeistelPermutation(long size, long key) {
    this.size = size;
    this.key = SeedStreams.mix(key);
    int bits = Math.max(2, 64 - Long.numberOfLeadingZeros(Math.max(1, size - 1)));
    lowBits = bits / 2;
    lowMask = (1L << lowBits) - 1;
    highMask = (1L << (bits - lowBits)) - 1;
  }

  /** The image of an index below the size. */
  public long at(long index) {
    long value = index;
    do {
      long low = value & lowMask;
      long high = value >>> lowBits;
      high ^= round(low, 1) & highMask;
      low ^= round(high, 2) & lowMask;
      high ^= round(low, 3) & highMask;
      low ^= round(high, 4) & lowMask;
      value = high << lowBits | low;
    } while (value >= size);
    return value;
  }

  private long round(long half, int number) {
    return SeedStreams.mix(key + (half << 3) + number);
  }
}
