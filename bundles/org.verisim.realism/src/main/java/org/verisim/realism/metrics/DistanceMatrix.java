package org.verisim.realism.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.verisim.base.Progress;

/** The distances between all pairs of a list, computed in parallel. Quadratic in time and space. */
public final class DistanceMatrix {
  private static final int THRESHOLD_PERCENTILE = 97;

  /** Each row holds the distances to the earlier items. */
  private final double[][] rows;

  private DistanceMatrix(double[][] rows) {
    this.rows = rows;
  }

  public static <T> DistanceMatrix of(
      List<T> items, ToDoubleBiFunction<T, T> distance, Progress progress) {
    double[][] rows = new double[items.size()][];
    IntStream.range(0, rows.length)
        .parallel()
        .forEach(
            i -> {
              progress.checkCancelled();
              rows[i] = new double[i];
              Arrays.setAll(rows[i], j -> distance.applyAsDouble(items.get(i), items.get(j)));
            });
    return new DistanceMatrix(rows);
  }

  public int size() {
    return rows.length;
  }

  public double get(int first, int second) {
    return first == second ? 0 : rows[Math.max(first, second)][Math.min(first, second)];
  }

  /** Each pair's distance, once. */
  public double[] pairs() {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  /** The first of the items with the least sum of distances to the others. */
  public int medoid() {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size(); i++) {
      double sum = 0;
      for (int j = 0; j < size(); j++) {
        sum += get(i, j);
      }
      if (sum < least) {
        least = sum;
        best = i;
      }
    }
    return best;
  }

  /** Each item's distance to its nearest other; infinite for an item that is alone. */
  public double[] nearestOthers() {
    double[] nearest = new double[size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < i; j++) {
        nearest[i] = Math.min(nearest[i], rows[i][j]);
        nearest[j] = Math.min(nearest[j], rows[i][j]);
      }
    }
    return nearest;
  }

  /** The threshold of realism: the 97th percentile, by nearest rank, of {@link #nearestOthers}. */
  public double threshold() {
    double[] nearest = nearestOthers();
    Arrays.sort(nearest);
    return nearest[(THRESHOLD_PERCENTILE * nearest.length + 99) / 100 - 1];
  }
}
