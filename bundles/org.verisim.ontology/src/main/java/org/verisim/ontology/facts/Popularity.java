package org.verisim.ontology.facts;

import java.util.SplittableRandom;

/** Draws a rank from Zipf's law, by inverting the integral of {@code x^-exponent} from 1. */
final class Popularity {
  private final int size;
  private final boolean isUniform;
  private final double power;
  private final double span;

  Popularity(int size, double exponent) {
    this.size = size;
    isUniform = exponent == 0;
    // The formula has a removable singularity at 1.
    power = Math.abs(1 - exponent) < 1e-6 ? 1e-6 : 1 - exponent;
    span = isUniform ? size : StrictMath.pow(size + 1.0, power) - 1;
  }

  /** A rank from 0; a uniform one unless it is to be skewed. */
  int draw(SplittableRandom random, boolean skewed) {
    if (isUniform || !skewed) {
      return random.nextInt(size);
    }
    return Math.min(size, (int) StrictMath.pow(1 + span * random.nextDouble(), 1 / power)) - 1;
  }
}
