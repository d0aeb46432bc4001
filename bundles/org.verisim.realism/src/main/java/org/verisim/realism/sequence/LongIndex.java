package org.verisim.realism.sequence;

/** Numbers well-mixed long keys from 0, in the order of their arrival, without boxing. */
public final class LongIndex {
  public static final int ABSENT = -1;

  /** Pairs of a key and its number plus one. */
  private long[] cells = new long[2 * 64];

  private int size;

  public int size() {
    return size;
  }

  /** The key's number, or {@link #ABSENT}. */
  public int find(long key) {
    return (int) cells[cell(key) + 1] - 1;
  }

  /** The key's number, which is the former size if the key is new. */
  public int add(long key) {
    int cell = cell(key);
    if (cells[cell + 1] != 0) {
      return (int) cells[cell + 1] - 1;
    }
    cells[cell] = key;
    cells[cell + 1] = ++size;
    if (4 * size > cells.length) {
      long[] old = cells;
      cells = new long[2 * old.length];
      for (int i = 0; i < old.length; i += 2) {
        if (old[i + 1] != 0) {
          System.arraycopy(old, i, cells, cell(old[i]), 2);
        }
      }
    }
    return size - 1;
  }

  private int cell(long key) {
    int mask = cells.length - 2;
    int cell = (int) (key >>> 32) & mask;
    while (cells[cell + 1] != 0 && cells[cell] != key) {
      cell = (cell + 2) & mask;
    }
    return cell;
  }
}
