package org.verisim.ontology.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Divides whole numbers. It is a divisor method of apportionment, whose divisor is found by
 * bisection: some dozens of passes over the shares.
 */
public final class IntegerShares {
  private static final int HALVINGS = 60;

  private IntegerShares() {}

  /**
   * Shares of a total in proportion to the weights, with at least 1 each where the total allows.
   */
  public static int[] of(int total, double[] weights) {
    int[] most = new int[weights.length];
    Arrays.fill(most, total);
    return of(total, weights, most);
  }

  /** The same under upper bounds. The sum is short of the total only if theirs is. */
  public static int[] of(int total, double[] weights, int[] most) {
    boolean oneEach = total >= Arrays.stream(most).filter(bound -> bound > 0).count();
    return between(
        total,
        weights,
        Arrays.stream(most).map(bound -> oneEach ? Math.min(1, bound) : 0).toArray(),
        oneEach ? most : Arrays.stream(most).map(bound -> Math.min(1, bound)).toArray());
  }

  /** The same between bounds. The lower ones must not add up to more than the total. */
  public static int[] between(int total, double[] weights, int[] least, int[] most) {
    DoubleFunction<int[]> scaled =
        logScale -> {
          double scale = StrictMath.exp(logScale);
          int[] shares = new int[weights.length];
          Arrays.setAll(
              shares,
              i ->
                  (int)
                      Math.max(
                          least[i],
                          Math.min(most[i], Math.round(scale * Math.max(1e-30, weights[i])))));
          return shares;
        };
    double logScale = solve(-200, 200, x -> sum(scaled.apply(x)) > total ? 1 : -1);
    int[] shares = scaled.apply(logScale);
    int[] next = scaled.apply(logScale + 1e-6);
    long left = total - sum(shares);
    for (int i = 0; i < shares.length && left > 0; i++) {
      int more = (int) Math.min(left, next[i] - shares[i]);
      shares[i] += more;
      left -= more;
    }
    return shares;
  }

  /** The last point at which a rising function is not above 0, or else the lower end. */
  public static double solve(double from, double to, DoubleUnaryOperator rising) {
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS && high - low > 1e-9; i++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** The weights of the numbers from 1, each multiplied by a power of one factor, for a mean. */
  public static double[] tilted(double[] weights, double mean) {
    DoubleFunction<double[]> tilt =
        slope -> {
          int peak = slope > 0 ? weights.length - 1 : 0;
          return IntStream.range(0, weights.length)
              .mapToDouble(i -> weights[i] * StrictMath.exp(slope * (i - peak)))
              .toArray();
        };
    return tilt.apply(
        solve(
            -20,
            20,
            slope -> {
              double[] tried = tilt.apply(slope);
              return IntStream.range(0, tried.length)
                  .mapToDouble(i -> tried[i] * (i + 1 - mean))
                  .sum();
            }));
  }

  public static long sum(int[] numbers) {
    long sum = 0;
    for (int number : numbers) {
      sum += number;
    }
    return sum;
  }

  /** 1 minus the coefficient of variation. */
  public static double balance(int[] counts) {
    double mean = (double) sum(counts) / counts.length;
    double variance =
        Arrays.stream(counts).mapToDouble(count -> (count - mean) * (count - mean)).sum()
            / counts.length;
    return mean > 0 ? 1 - Math.sqrt(variance) / mean : 1;
  }

  /** Fisher and Yates' shuffle, in place. */
  public static int[] shuffled(int[] items, SplittableRandom random) {
    for (int i = items.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
    return items;
  }

  /** A shuffled copy. */
  public static <T> List<T> shuffled(List<T> items, SplittableRandom random) {
    return Arrays.stream(shuffled(IntStream.range(0, items.size()).toArray(), random))
        .mapToObj(items::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public static <T> T any(List<T> items, SplittableRandom random) {
    return items.get(random.nextInt(items.size()));
  }
}
