package org.verisim.base;

import java.util.Arrays;

/**
 * Many ordered lists of ints that are not negative, known by their numbers. Most hold one item or
 * none, and then take a single int. Longer ones are blocks of one array, so that the collector has
 * nothing to trace and lists of one age lie side by side.
 */
public final class IntLists {
  private static final int EMPTY = -1;

  /** A block is its length, the logarithm of its room, and its items. */
  private static final int HEADER = 2;

  private static final int LEAST_LOG_ROOM = 2;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** For each list {@code EMPTY}, its only item, or the complement of its block's position. */
  private int[] cells = new int[16];

  private int count;
  private int[] blocks = new int[64];

  /** Position 0 stays unused, because its complement is EMPTY. */
  private int blocksEnd = 1;

  /** By room, a free block, which holds the position of the next in place of a length; or 0. */
  private final int[] free = new int[Integer.SIZE];

  /** The number of lists. */
  public int count() {
    return count;
  }

  /** Appends empty lists and returns the number of the first. */
  public int append(int lists) {
    int first = count;
    count += lists;
    if (count > cells.length) {
      cells = grown(cells, count);
    }
    for (int list = first; list < count; list++) {
      cells[list] = EMPTY;
    }
    return first;
  }

  /** Makes room for this many times the present lists and items. */
  public void reserve(double factor) {
    if (count * factor > cells.length) {
      cells = Arrays.copyOf(cells, (int) Math.min(LONGEST_ARRAY, count * factor));
    }
    if (blocksEnd * factor > blocks.length) {
      blocks = Arrays.copyOf(blocks, (int) Math.min(LONGEST_ARRAY, blocksEnd * factor));
    }
  }

  /** Drops the lists from this one on, which must be empty. */
  public void truncate(int first) {
    count = first;
  }

  /** Becomes a copy of the other. */
  public void copyFrom(IntLists other) {
    cells = other.cells.clone();
    count = other.count;
    blocks = other.blocks.clone();
    blocksEnd = other.blocksEnd;
    System.arraycopy(other.free, 0, free, 0, free.length);
  }

  public int size(int list) {
    int cell = cells[list];
    return cell >= 0 ? 1 : cell == EMPTY ? 0 : blocks[~cell];
  }

  public int get(int list, int index) {
    int cell = cells[list];
    return cell >= EMPTY ? cell : blocks[~cell + HEADER + index];
  }

  /** Searches from the end, where the newest items are. Returns -1 if the item is absent. */
  public int lastIndexOf(int list, int item) {
    int cell = cells[list];
    if (cell >= EMPTY) {
      return cell == item ? 0 : -1;
    }
    int index = blocks[~cell] - 1;
    while (index >= 0 && blocks[~cell + HEADER + index] != item) {
      index--;
    }
    return index;
  }

  public void insert(int list, int index, int item) {
    int cell = cells[list];
    if (cell == EMPTY) {
      cells[list] = item;
      return;
    }
    int block = cell < 0 && blocks[~cell] < 1 << blocks[~cell + 1] ? ~cell : enlarge(list);
    int size = blocks[block]++;
    int position = block + HEADER + index;
    if (index < size) {
      System.arraycopy(blocks, position, blocks, position + 1, size - index);
    }
    blocks[position] = item;
  }

  public void remove(int list, int index) {
    int cell = cells[list];
    if (cell >= 0) {
      cells[list] = EMPTY;
      return;
    }
    int block = ~cell;
    int size = --blocks[block];
    int position = block + HEADER + index;
    if (index < size) {
      System.arraycopy(blocks, position + 1, blocks, position, size - index);
    }
    if (size == 1) {
      cells[list] = blocks[block + HEADER];
      release(block);
    }
  }

  /** Moves a full list into a block with more room, and returns that. */
  private int enlarge(int list) {
    int cell = cells[list];
    int block = claim(cell >= 0 ? LEAST_LOG_ROOM : blocks[~cell + 1] + 1);
    if (cell >= 0) {
      blocks[block] = 1;
      blocks[block + HEADER] = cell;
    } else {
      blocks[block] = blocks[~cell];
      System.arraycopy(blocks, ~cell + HEADER, blocks, block + HEADER, blocks[block]);
      release(~cell);
    }
    cells[list] = ~block;
    return block;
  }

  private int claim(int logRoom) {
    int block = free[logRoom];
    if (block != 0) {
      free[logRoom] = blocks[block];
      return block;
    }
    block = blocksEnd;
    long end = (long) block + HEADER + (1L << logRoom);
    if (end > blocks.length) {
      blocks = grown(blocks, end);
    }
    blocksEnd = (int) end;
    blocks[block + 1] = logRoom;
    return block;
  }

  private void release(int block) {
    blocks[block] = free[blocks[block + 1]];
    free[blocks[block + 1]] = block;
  }

  private static int[] grown(int[] array, long needed) {
    if (needed < 0 || needed > LONGEST_ARRAY) {
      throw new OutOfMemoryError("more items than one array holds");
    }
    return Arrays.copyOf(array, (int) Math.min(LONGEST_ARRAY, needed + needed / 2));
  }
}
