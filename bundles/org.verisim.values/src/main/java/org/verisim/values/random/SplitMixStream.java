package org.verisim.values.random;

import java.util.random.RandomGenerator;
import org.verisim.base.SeedStreams;

/**
 * A random stream that restarts anywhere at no cost: SplitMix64 (Steele, Lea and Flood, 2014). The
 * draws that datasets use are spelt out here, so that they are the same on every JDK.
 */
public final class SplitMixStream implements RandomGenerator {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private long state;

  /** Restarts at the stream of a position under a key. */
  public SplitMixStream at(long key, long position) {
    state = SeedStreams.mix(key + GOLDEN * position);
    return this;
  }

  /** A key that depends on every character of a name. */
  public static long key(long seed, String name) {
    long key = SeedStreams.derive(seed, name.length());
    for (int i = 0; i < name.length(); i++) {
      key = SeedStreams.mix(key + GOLDEN * name.charAt(i));
    }
    return key;
  }

  @Override
  public long nextLong() {
    state += GOLDEN;
    return SeedStreams.mix(state);
  }

  /** Even in [0, 1). */
  public double unit() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Even in [0, bound), where the bound is unsigned. */
  public long below(long bound) {
    long bits = nextLong();
    return Math.multiplyHigh(bits, bound) + ((bits >> 63) & bound) + ((bound >> 63) & bits);
  }

  public int index(int size) {
    return (int) (((nextLong() >>> 32) * size) >>> 32);
  }

  /** Even, with both ends included. */
  public long between(long least, long most) {
    long size = most - least + 1;
    return size == 0 ? nextLong() : least + below(size);
  }

  /** Standard normal, by Marsaglia's polar method. */
  public double bell() {
    while (true) {
      double x = 2 * unit() - 1;
      double y = 2 * unit() - 1;
      double square = x * x + y * y;
      if (square > 0 && square < 1) {
        return x * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }
}
