package org.verisim.digraph;

import java.util.function.IntUnaryOperator;

/** Numbered items grouped by a key, such as edges by their source, in two flat arrays. */
public final class CompressedRows {
  private final int[] starts;
  private final int[] values;

  /** Puts the value of each item into the row of its key. Within a row, the order is kept. */
  public CompressedRows(int rows, int items, IntUnaryOperator key, IntUnaryOperator value) {
    starts = new int[rows + 2];
    values = new int[items];
    for (int item = 0; item < items; item++) {
      starts[key.applyAsInt(item) + 2]++;
    }
    for (int row = 2; row < starts.length; row++) {
      starts[row] += starts[row - 1];
    }
    for (int item = 0; item < items; item++) {
      values[starts[key.applyAsInt(item) + 1]++] = value.applyAsInt(item);
    }
  }

  public int rows() {
    return starts.length - 2;
  }

  public int items() {
    return values.length;
  }

  public int start(int row) {
    return starts[row];
  }

  /** The place after the row's last. */
  public int end(int row) {
    return starts[row + 1];
  }

  public int size(int row) {
    return end(row) - start(row);
  }

  public int at(int place) {
    return values[place];
  }

  /** Exchanges the values at two places. */
  public void swap(int first, int second) {
    int value = values[first];
    values[first] = values[second];
    values[second] = value;
  }
}
