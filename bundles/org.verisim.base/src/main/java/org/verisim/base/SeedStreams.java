package org.verisim.base;

import java.util.SplittableRandom;

/** Derives independent random streams from one seed, so that threads never share a stream. */
public final class SeedStreams {
  private SeedStreams() {}

  /** The seed of a numbered part of a job, such as the third model. */
  public static long derive(long seed, long part) {
    return mix(mix(seed) + 0x9E3779B97F4A7C15L * (part + 1));
  }

  public static SplittableRandom random(long seed, long part) {
    return new SplittableRandom(derive(seed, part));
  }

  /** A bijection in which every input bit affects every output bit (SplitMix64's finaliser). */
  public static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
