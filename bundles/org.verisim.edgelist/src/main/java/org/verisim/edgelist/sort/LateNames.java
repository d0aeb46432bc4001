package org.verisim.edgelist.sort;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.edgelist.NameTable;
import org.verisim.edgelist.read.NodeNames;

/**
 * Numbers names that do not fit in memory, by first appearance, without sorting them. As in a Grace
 * hash join, each mention of a name goes to the part that its hash picks, and the edge waits with
 * the part in place of the node.
 *
 * <ol>
 *   <li>Each part, alone in memory, numbers its own names.
 *   <li>A replay of the waiting edges meets first mentions in the file's order, and numbers them.
 *   <li>Each part turns its own numbers into these, and a second replay completes the edges.
 * </ol>
 *
 * <p>Invariant: a part's k-th entry belongs to its k-th mention among the waiting edges. Cost:
 * linear time and disk, and memory for one part's distinct names.
 */
final class LateNames {
  /** In place of the target, for a node that is named outside any edge. */
  static final int NO_TARGET = Integer.MAX_VALUE;

  private static final int PART_BITS = 8;
  private static final int PARTS = 1 << PART_BITS;
  private static final int BLOCK = 1 << 16;

  private final ScratchFolder scratch;
  private final int partBlock;
  private final SpillFile waiting;
  private final SpillFile[] mentions = new SpillFile[PARTS];
  private final SpillFile[] distinct = new SpillFile[PARTS];
  private final SpillFile[] local = new SpillFile[PARTS];
  private final SpillFile[] global = new SpillFile[PARTS];
  private final int[] counts = new int[PARTS];

  LateNames(long budget, ScratchFolder scratch) {
    this.scratch = scratch;
    partBlock = (int) Math.max(256, Math.min(BLOCK, budget / 4 / PARTS));
    waiting = new SpillFile(scratch, BLOCK);
    Arrays.setAll(mentions, part -> new SpillFile(scratch, partBlock));
  }

  /** Returns a negative stand-in for this mention of a name. */
  int add(byte[] text, int from, int to) {
    int part = (int) (NodeNames.hash(text, from, to) >>> (Long.SIZE - PART_BITS));
    mentions[part].putName(text, from, to);
    return ~part;
  }

  /** Keeps an edge of which at least one end is a stand-in. */
  void defer(int source, int target) {
    waiting.putInt(source);
    waiting.putInt(target);
  }

  /** Numbers the names from {@code first} on, hands all over, and returns the next free number. */
  int resolve(int first, PairSink edges, @Nullable Consumer<byte[]> names, Progress progress) {
    progress.begin("numbering names on disk", 2L * PARTS);
    waiting.finish();
    Stream.of(mentions).forEach(SpillFile::finish);
    for (int part = 0; part < PARTS; part++) {
      numberWithin(part, names != null);
      progress.worked(1);
    }
    int nodes = numberAcross(first, names);
    SpillFile[] resolved = new SpillFile[PARTS];
    for (int part = 0; part < PARTS; part++) {
      resolved[part] = translate(part);
      progress.worked(1);
    }
    SpillFile.Cursor[] numbers = cursors(resolved);
    for (SpillFile.Cursor ends = waiting.read(BLOCK); ends.hasNext(); ) {
      int source = complete(ends.nextInt(), numbers);
      int target = complete(ends.nextInt(), numbers);
      if (target != NO_TARGET) {
        edges.pair(source, target);
      }
    }
    return nodes;
  }

  private void numberWithin(int part, boolean keepNames) {
    NameTable table = NameTable.hashOnly();
    local[part] = new SpillFile(scratch, BLOCK);
    for (SpillFile.Cursor in = mentions[part].read(BLOCK); in.hasNext(); ) {
      byte[] name = in.nextName();
      local[part].putInt(table.number(name, 0, name.length));
    }
    local[part].finish();
    mentions[part].delete();
    distinct[part] = new SpillFile(scratch, BLOCK);
    for (int number = 0; keepNames && number < table.size(); number++) {
      byte[] name = table.name(number);
      distinct[part].putName(name, 0, name.length);
    }
    distinct[part].finish();
  }

  private int numberAcross(int first, @Nullable Consumer<byte[]> names) {
    SpillFile.Cursor[] numbers = cursors(local);
    SpillFile.Cursor[] texts = cursors(distinct);
    Arrays.setAll(global, part -> new SpillFile(scratch, partBlock));
    int next = first;
    for (SpillFile.Cursor ends = waiting.read(BLOCK); ends.hasNext(); ) {
      int part = ~ends.nextInt();
      if (part >= 0 && numbers[part].nextInt() == counts[part]) {
        if (next == Integer.MAX_VALUE) {
          throw new InputException(
              Location.NOWHERE, "there are more than 2,147,483,647 nodes; split the graph");
        }
        counts[part]++;
        global[part].putInt(next++);
        if (names != null) {
          names.accept(texts[part].nextName());
        }
      }
    }
    Stream.of(global).forEach(SpillFile::finish);
    return next;
  }

  private SpillFile translate(int part) {
    SpillFile.Cursor inOrder = global[part].read(BLOCK);
    int[] numbers = new int[counts[part]];
    Arrays.setAll(numbers, unused -> inOrder.nextInt());
    SpillFile resolved = new SpillFile(scratch, BLOCK);
    for (SpillFile.Cursor in = local[part].read(BLOCK); in.hasNext(); ) {
      resolved.putInt(numbers[in.nextInt()]);
    }
    local[part].delete();
    return resolved.finish();
  }

  private SpillFile.Cursor[] cursors(SpillFile[] parts) {
    return Stream.of(parts).map(part -> part.read(partBlock)).toArray(SpillFile.Cursor[]::new);
  }

  private static int complete(int end, SpillFile.Cursor[] numbers) {
    return end < 0 ? numbers[~end].nextInt() : end;
  }
}
