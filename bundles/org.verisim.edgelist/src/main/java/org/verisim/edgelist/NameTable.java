package org.verisim.edgelist;

import java.util.Arrays;
import org.verisim.edgelist.read.NodeNames;

/**
 * Numbers names in order of first appearance, within a budget of memory. Small numbers index an
 * array; other names go through a hash table with linear probing. Expected constant time a name.
 *
 * <p>Invariant: once one name was refused, every new name is, so the numbered names are exactly
 * those that appeared first.
 */
public final class NameTable {
  /** Stands for the number of a name that there is no room for. */
  public static final int FULL = -1;

  private static final int MAX_ARRAY = 1 << 30;
  private static final int MAX_DIRECT = 1 << 24;

  private final long budget;
  private final int directLimit;
  private int[] direct = new int[0]; // number + 1, by the name's value
  private long[] slots = new long[16]; // hash, then number + 1
  private int[] starts = new int[16];
  private byte[] text = new byte[64];
  private int size;
  private int hashed;
  private boolean full;

  /** A table that takes at most about so many bytes, also while it grows. */
  public NameTable(long budget) {
    this(budget, (int) Math.min(MAX_DIRECT, budget / 16));
  }

  private NameTable(long budget, int directLimit) {
    this.budget = budget;
    this.directLimit = directLimit;
  }

  /** A table without a budget, whose size follows the number of names and not their values. */
  public static NameTable hashOnly() {
    return new NameTable(Long.MAX_VALUE, 0);
  }

  public int size() {
    return size;
  }

  public byte[] name(int number) {
    return Arrays.copyOfRange(text, starts[number], starts[number + 1]);
  }

  /** The number of a name, which is {@link #size} for a new one, or else {@link #FULL}. */
  public int number(byte[] name, int from, int to) {
    int value = smallNumber(name, from, to);
    if (value < 0 || value >= directLimit) {
      return lookUp(name, from, to);
    }
    if (value < direct.length && direct[value] > 0) {
      return direct[value] - 1;
    }
    if (value >= direct.length) {
      int length = Math.min(directLimit, 2 * value + 16);
      if (!hasRoom(length, Integer.BYTES)) {
        return FULL;
      }
      direct = Arrays.copyOf(direct, length);
    }
    int number = append(name, from, to);
    direct[value] = number + 1;
    return number;
  }

  /**
   * Draws into the processor's cache what numbering some names will read. In these short loops the
   * misses overlap, while in {@link #number} each waits for the last.
   *
   * @param bounds name {@code i} runs from {@code bounds[i]} to {@code bounds[i + 1]}
   * @param work room for an int a name, which is left meaningless
   */
  public void prefetch(byte[] names, int[] bounds, int count, int[] work) {
    int mask = slots.length - 1;
    for (int i = 0; i < count; i++) {
      int value = smallNumber(names, bounds[i], bounds[i + 1]);
      boolean isDirect = value >= 0 && value < direct.length;
      work[i] = isDirect ? ~value : (int) NodeNames.hash(names, bounds[i], bounds[i + 1]) & mask;
    }
    for (int i = 0; i < count; i++) {
      work[i] = work[i] < 0 ? -direct[~work[i]] : (int) slots[work[i]];
    }
    for (int i = 0; hashed > 0 && i < count; i++) {
      work[i] = starts[Math.max(0, work[i] - 1)];
    }
    for (int i = 0; hashed > 0 && i < count; i++) {
      work[i] = text[work[i]];
    }
  }

  /** The value of at most eight digits without a leading zero, or -1. */
  private static int smallNumber(byte[] name, int from, int to) {
    if (to - from > 8 || to == from || (name[from] == '0' && to - from > 1)) {
      return -1;
    }
    int value = 0;
    for (int i = from; i < to; i++) {
      int digit = name[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  private int lookUp(byte[] name, int from, int to) {
    int hash = (int) NodeNames.hash(name, from, to);
    int slot = hash & (slots.length - 1);
    for (long entry; (entry = slots[slot]) != 0; slot = (slot + 1) & (slots.length - 1)) {
      int number = (int) entry - 1;
      if ((int) (entry >>> 32) == hash
          && Arrays.equals(text, starts[number], starts[number + 1], name, from, to)) {
        return number;
      }
    }
    boolean crowded = hashed >= slots.length / 3 * 2;
    if (crowded && !hasRoom(2L * slots.length, Long.BYTES)) {
      return FULL;
    }
    int number = append(name, from, to);
    if (number != FULL) {
      slots[slot] = (long) hash << 32 | (number + 1);
      hashed++;
      if (crowded) {
        rehash();
      }
    }
    return number;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  private int append(byte[] name, int from, int to) {
    if (size + 2 > starts.length && hasRoom(size * 3L / 2, Integer.BYTES)) {
      starts = Arrays.copyOf(starts, size + size / 2);
    }
    int end = starts[size] + (to - from);
    if (end > text.length && hasRoom(end * 3L / 2, Byte.BYTES)) {
      text = Arrays.copyOf(text, end + end / 2);
    }
    if (full) {
      return FULL;
    }
    System.arraycopy(name, from, text, starts[size], to - from);
    starts[size + 1] = end;
    return size++;
  }

  /** Whether one more array fits beside those that are held. */
  private boolean hasRoom(long length, int itemBytes) {
    if (length > MAX_ARRAY && budget == Long.MAX_VALUE) {
      throw new OutOfMemoryError("too many names");
    }
    long held = 4L * direct.length + 8L * slots.length + 4L * starts.length + text.length;
    full |= length > MAX_ARRAY || held + length * itemBytes > budget;
    return !full;
  }
}
