package org.verisim.dataset.wiring;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SeedStreams;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.dataset.values.EndRule;
import org.verisim.dataset.values.PropertyReference;
import org.verisim.dataset.values.RowCursor;

/** One end of a window's edges: each node's id, its class in the match, and its codes for rules. */
final class EndTable {
  private static final int HEAD = 2;
  private static final int RECENT = 1024;

  private final EdgeSide side;
  private final RowCursor node;
  private final @Nullable JointDistribution joint;
  private final Map<Long, Integer> classes;
  private final List<ToLongFunction<RowCursor>> coders;
  private final int stride;
  private final long[] cells;
  private final long[] recentCodes = new long[RECENT];
  private final int[] recentClasses = new int[RECENT];

  EndTable(
      EdgeSide side,
      RowCursor node,
      @Nullable JointDistribution joint,
      Map<Long, Integer> classes,
      List<EndRule.Operand> operands,
      int slots) {
    this.side = side;
    this.node = node;
    this.joint = joint;
    this.classes = classes;
    coders =
        operands.stream()
            .filter(operand -> operand.side() == side)
            .map(EndRule.Operand::code)
            .toList();
    stride = HEAD + coders.size();
    cells = new long[slots * stride];
    Arrays.fill(recentCodes, PropertyReference.MISSING);
  }

  void set(int slot, long id) {
    int at = slot * stride;
    if (slot > 0 && cells[at - stride] == id) {
      copy(slot - 1, slot);
      return;
    }
    node.at(id);
    cells[at] = id;
    cells[at + 1] = joint == null ? 0 : classify(joint);
    for (int i = 0; i < coders.size(); i++) {
      cells[at + HEAD + i] = coders.get(i).applyAsLong(node);
    }
  }

  /** Values repeat, and looking one up in the map costs more than making it. */
  private int classify(JointDistribution match) {
    long code = match.code(side, node);
    int at = (int) SeedStreams.mix(code) & (RECENT - 1);
    if (recentCodes[at] != code || code == PropertyReference.MISSING) {
      recentCodes[at] = code;
      recentClasses[at] = match.classOf(side, code, classes);
    }
    return recentClasses[at];
  }

  long id(int slot) {
    return cells[slot * stride];
  }

  int classOf(int slot) {
    return (int) cells[slot * stride + 1];
  }

  /** The code of this end's operand with that number. */
  long code(int slot, int operand) {
    return cells[slot * stride + HEAD + operand];
  }

  void copy(int from, int to) {
    System.arraycopy(cells, from * stride, cells, to * stride, stride);
  }

  void swap(int one, int other) {
    for (int i = 0; i < stride; i++) {
      long held = cells[one * stride + i];
      cells[one * stride + i] = cells[other * stride + i];
      cells[other * stride + i] = held;
    }
  }
}
