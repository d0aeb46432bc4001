package org.verisim.realism.metrics;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How often each whole number occurs. Values are kept sorted and only while they occur, so that a
 * change or a distance costs the number of distinct values, not of occurrences. Distances are
 * computed on whole numbers and divided once, so equal fractions give equal doubles.
 */
public final class Histogram {
  private long[] values = new long[4];
  private long[] counts = new long[4];
  private int distinct;
  private long total;

  public static Histogram of(long... occurrences) {
    long[] sorted = occurrences.clone();
    Arrays.sort(sorted);
    Histogram histogram = new Histogram();
    for (long value : sorted) {
      histogram.add(value, 1);
    }
    return histogram;
  }

  public Histogram copy() {
    Histogram copy = new Histogram();
    copy.addAll(this);
    return copy;
  }

  /** Adds occurrences, or takes them away if the change is negative. */
  public void add(long value, long change) {
    if (change == 0) {
      return;
    }
    boolean isLargest = distinct == 0 || value > values[distinct - 1];
    int index = isLargest ? -distinct - 1 : Arrays.binarySearch(values, 0, distinct, value);
    if ((index < 0 ? 0 : counts[index]) + change < 0) {
      throw new IllegalArgumentException(value + " does not occur " + -change + " times");
    }
    total += change;
    if (index < 0) {
      insert(-index - 1, value, change);
      return;
    }
    counts[index] += change;
    if (counts[index] == 0) {
      distinct--;
      System.arraycopy(values, index + 1, values, index, distinct - index);
      System.arraycopy(counts, index + 1, counts, index, distinct - index);
    }
  }

  public void addAll(Histogram other) {
    for (int i = 0; i < other.distinct; i++) {
      add(other.values[i], other.counts[i]);
    }
  }

  /** Changes the value of one occurrence. */
  public void move(long from, long to) {
    if (from != to) {
      add(from, -1);
      add(to, 1);
    }
  }

  /** The number of occurrences. */
  public long total() {
    return total;
  }

  /** The number of different values. */
  public int distinct() {
    return distinct;
  }

  /** One of the {@link #distinct} values, in ascending order. */
  public long valueAt(int index) {
    return values[index];
  }

  public long countAt(int index) {
    return counts[index];
  }

  public long count(long value) {
    int index = Arrays.binarySearch(values, 0, distinct, value);
    return index < 0 ? 0 : counts[index];
  }

  /** The value's part of all occurrences; 0 if there are none. */
  public double share(long value) {
    return total == 0 ? 0 : (double) count(value) / total;
  }

  /** The largest value; 0 if there is none. */
  public long max() {
    return distinct == 0 ? 0 : values[distinct - 1];
  }

  /** The mean; 0 if there is no value. */
  public double mean() {
    double sum = 0;
    for (int i = 0; i < distinct; i++) {
      sum += (double) values[i] * counts[i];
    }
    return total == 0 ? 0 : sum / total;
  }

  public double standardDeviation() {
    double mean = mean();
    double squares = 0;
    for (int i = 0; i < distinct; i++) {
      squares += (values[i] - mean) * (values[i] - mean) * counts[i];
    }
    return total == 0 ? 0 : Math.sqrt(squares / total);
  }

  /**
   * The Kolmogorov-Smirnov distance, from 0 to 1: the largest gap between the two cumulative
   * distributions. An empty histogram is as far as can be from any other.
   */
  public double ks(Histogram other) {
    if (total == 0 || other.total == 0) {
      return total == other.total ? 0 : 1;
    }
    long gap = 0;
    long largest = 0;
    // Once either side is used up, the gap only shrinks.
    for (int i = 0, j = 0; i < distinct && j < other.distinct; ) {
      long mine = values[i];
      long theirs = other.values[j];
      if (mine <= theirs) {
        gap += counts[i++] * other.total;
      }
      if (theirs <= mine) {
        gap -= other.counts[j++] * total;
      }
      largest = Math.max(largest, Math.abs(gap));
    }
    return largest / ((double) total * other.total);
  }

  /** The Manhattan distance, from 0 to 2: the sum of the differences of each value's shares. */
  public double manhattan(Histogram other) {
    if (total == 0 || other.total == 0) {
      return total == other.total ? 0 : 2;
    }
    long overlap = 0;
    for (int i = 0, j = 0; i < distinct && j < other.distinct; ) {
      long mine = values[i];
      long theirs = other.values[j];
      if (mine == theirs) {
        overlap += Math.min(counts[i] * other.total, other.counts[j] * total);
      }
      i += mine <= theirs ? 1 : 0;
      j += theirs <= mine ? 1 : 0;
    }
    long whole = total * other.total;
    return 2.0 * (whole - overlap) / whole;
  }

  private void insert(int index, long value, long count) {
    if (distinct == values.length) {
      values = Arrays.copyOf(values, 2 * distinct);
      counts = Arrays.copyOf(counts, 2 * distinct);
    }
    System.arraycopy(values, index, values, index + 1, distinct - index);
    System.arraycopy(counts, index, counts, index + 1, distinct - index);
    values[index] = value;
    counts[index] = count;
    distinct++;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Histogram other
        && Arrays.equals(values, 0, distinct, other.values, 0, other.distinct)
        && Arrays.equals(counts, 0, distinct, other.counts, 0, other.distinct);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(Arrays.copyOf(values, distinct))
        + Arrays.hashCode(Arrays.copyOf(counts, distinct));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < distinct; i++) {
      text.add(values[i] + "=" + counts[i]);
    }
    return text.toString();
  }
}
