package org.verisim.edgelist.sort;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.edgelist.NameTable;
import org.verisim.edgelist.read.NameSink;

/**
 * Numbers nodes by first appearance, and passes their edges on in no particular order. Names that
 * the table has no room for wait as {@link LateNames}, whose numbers follow the table's. A mention
 * of a name costs expected constant time.
 */
public final class NodeNumbering implements NameSink {
  private static final int BATCH = 256;
  private static final int BATCH_BYTES = 1 << 15;

  private final int[] bounds = new int[BATCH + 1];
  private final int[] work = new int[BATCH];
  private byte[] batch = new byte[0];
  private int batched;
  private final long budget;
  private final ScratchFolder scratch;
  private final PairSink edges;
  private final @Nullable Consumer<byte[]> names;
  private NameTable table;
  private @Nullable LateNames late;

  /** The names, if they are wanted, are handed over in the order of their numbers. */
  public NodeNumbering(
      long budget, ScratchFolder scratch, PairSink edges, @Nullable Consumer<byte[]> names) {
    this.budget = budget;
    this.scratch = scratch;
    this.edges = edges;
    this.names = names;
    table = new NameTable(budget * 3 / 4);
  }

  @Override
  public void node(byte[] text, int from, int to) {
    numberBatch();
    int node = number(text, from, to);
    if (node < 0) {
      late().defer(node, LateNames.NO_TARGET);
    }
  }

  @Override
  public void edge(byte[] text, int from, int to, int targetFrom, int targetTo) {
    addToBatch(text, from, to);
    addToBatch(text, targetFrom, targetTo);
    if (batched == BATCH || bounds[batched] > BATCH_BYTES) {
      numberBatch();
    }
  }

  private void addToBatch(byte[] text, int from, int to) {
    int end = bounds[batched] + to - from;
    if (end > batch.length) {
      batch = Arrays.copyOf(batch, end + BATCH_BYTES);
    }
    System.arraycopy(text, from, batch, bounds[batched], to - from);
    bounds[++batched] = end;
  }

  private void numberBatch() {
    table.prefetch(batch, bounds, batched, work);
    for (int i = 0; i < batched; i += 2) {
      int source = number(batch, bounds[i], bounds[i + 1]);
      int target = number(batch, bounds[i + 1], bounds[i + 2]);
      if (source < 0 || target < 0) {
        late().defer(source, target);
      } else {
        edges.pair(source, target);
      }
    }
    batched = 0;
  }

  /** Passes on what had to wait, and returns the number of nodes. */
  public int finish(Progress progress) {
    numberBatch();
    int early = table.size();
    for (int node = 0; names != null && node < early; node++) {
      names.accept(table.name(node));
    }
    table = new NameTable(0);
    return late == null ? early : late.resolve(early, edges, names, progress);
  }

  private int number(byte[] text, int from, int to) {
    int number = table.number(text, from, to);
    return number == NameTable.FULL ? late().add(text, from, to) : number;
  }

  private LateNames late() {
    if (late == null) {
      late = new LateNames(budget, scratch);
    }
    return late;
  }
}
