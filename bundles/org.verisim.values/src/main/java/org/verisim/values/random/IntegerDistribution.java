package org.verisim.values.random;

import java.util.Arrays;
import java.util.List;

/** A distribution over a range of whole numbers. Draws outside the range are cut off, not moved. */
public sealed interface IntegerDistribution {
  long least();

  long most();

  long draw(SplitMixStream dice);

  /** Rises with the chance of a value below this one; differences are in proportion to chances. */
  double massBelow(double value);

  /** The chance that a standard normal value is below z (Abramowitz and Stegun, 26.2.17). */
  static double bellBelow(double z) {
    double t = 1 / (1 + 0.2316419 * Math.abs(z));
    double series =
        t
            * (0.319381530
                + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
    double tail = StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * series;
    return z < 0 ? tail : 1 - tail;
  }

  /** Every value alike. */
  record Uniform(long least, long most) implements IntegerDistribution {
    @Override
    public long draw(SplitMixStream dice) {
      return dice.between(least, most);
    }

    @Override
    public double massBelow(double value) {
      return value;
    }
  }

  /** The mean lies in the range. */
  record Normal(long least, long most, double mean, double deviation)
      implements IntegerDistribution {
    @Override
    public long draw(SplitMixStream dice) {
      boolean narrow = (double) most - least < deviation;
      while (true) {
        long value =
            narrow ? dice.between(least, most) : Math.round(mean + deviation * dice.bell());
        double z = (value - mean) / deviation;
        if (narrow ? dice.unit() < StrictMath.exp(-z * z / 2) : value >= least && value <= most) {
          return value;
        }
      }
    }

    @Override
    public double massBelow(double value) {
      return bellBelow((value - 0.5 - mean) / deviation);
    }
  }

  /** Geometric, which is what exponential means on whole numbers. */
  record Exponential(long least, long most, double rate, double massInRange)
      implements IntegerDistribution {
    public static Exponential withMean(long least, long most, double mean) {
      double rate = StrictMath.log1p(1 / (mean - least));
      return new Exponential(
          least, most, rate, -StrictMath.expm1(-rate * ((double) most - least + 1)));
    }

    @Override
    public long draw(SplitMixStream dice) {
      return Math.min(most, least + (long) (-StrictMath.log1p(-dice.unit() * massInRange) / rate));
    }

    @Override
    public double massBelow(double value) {
      return -StrictMath.expm1(-rate * (value - least));
    }
  }

  /** Bin k runs from bound k up to, but not including, the next. */
  record Histogram(List<Long> bounds, GuideTable weights) implements IntegerDistribution {
    @Override
    public long least() {
      return bounds.get(0);
    }

    @Override
    public long most() {
      return bounds.get(bounds.size() - 1) - 1;
    }

    @Override
    public long draw(SplitMixStream dice) {
      int bin = weights.draw(dice);
      return dice.between(bounds.get(bin), bounds.get(bin + 1) - 1);
    }

    @Override
    public double massBelow(double value) {
      double mass = 0;
      for (int bin = 0; bin + 1 < bounds.size(); bin++) {
        double part = (value - bounds.get(bin)) / ((double) bounds.get(bin + 1) - bounds.get(bin));
        mass += weights.share(bin) * Math.max(0, Math.min(1, part));
      }
      return mass;
    }
  }

  /**
   * The first ranks have a weight each. The rest share the last one, as the integral spreads it.
   */
  record Zipf(long least, long most, double exponent, GuideTable head)
      implements IntegerDistribution {
    private static final int HEAD = 4096;

    public static Zipf of(long least, long most, double exponent) {
      double size = (double) most - least + 1;
      double[] weights = new double[(int) Math.min(size, HEAD + 1)];
      Arrays.setAll(
          weights, k -> k < HEAD ? StrictMath.pow(k + 1.0, -exponent) : tail(size, exponent));
      return new Zipf(least, most, exponent, new GuideTable(weights));
    }

    private static double tail(double rank, double exponent) {
      double span = StrictMath.log((rank + 0.5) / (HEAD + 0.5));
      double rise = 1 - exponent;
      return rise == 0
          ? span
          : StrictMath.pow(HEAD + 0.5, rise) * StrictMath.expm1(rise * span) / rise;
    }

    @Override
    public long draw(SplitMixStream dice) {
      int rank = head.draw(dice);
      if (rank < HEAD) {
        return least + rank;
      }
      double whole = StrictMath.log(((double) most - least + 1.5) / (HEAD + 0.5));
      double rise = 1 - exponent;
      double span =
          rise == 0
              ? dice.unit() * whole
              : StrictMath.log1p(dice.unit() * StrictMath.expm1(rise * whole)) / rise;
      return Math.min(most, least + (long) ((HEAD + 0.5) * StrictMath.exp(span) - 0.5));
    }

    @Override
    public double massBelow(double value) {
      double ranks = value - least;
      return ranks <= HEAD
          ? head.before((int) ranks)
          : head.before(HEAD)
              + head.share(HEAD)
                  * tail(ranks, exponent)
                  / tail((double) most - least + 1, exponent);
    }
  }
}
