package org.verisim.dataset.wiring;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Seeds;
import org.verisim.dataset.values.Reference;
import org.verisim.dataset.values.Row;
import org.verisim.dataset.values.Rule;
import org.verisim.dataset.values.Side;

/** One end of a window's edges: each node's id, its class in the match, and its codes for rules. */
final class EndTable {
  private static final int HEAD = 2;
  private static final int RECENT = 1024;

  private final Side side;
  private final Row node;
  private final @Nullable Joint joint;
  private final Map<Long, Integer> classes;
  private final List<ToLongFunction<Row>> coders;
  private final int stride;
  private final long[] cells;
  private final long[] recentCodes = new long[RECENT];
  private final int[] recentClasses = new int[RECENT];

  EndTable(
      Side side,
      Row node,
      @Nullable Joint joint,
      Map<Long, Integer> classes,
      List<Rule.Operand> operands,
      int slots) {
    this.side = side;
    this.node = node;
    this.joint = joint;
    this.classes = classes;
    coders =
        operands.stream()
            .filter(operand -> operand.side() == side)
            .map(Rule.Operand::code)
            .toList();
    stride = HEAD + coders.size();
    cells = new long[slots * stride];
    Arrays.fill(recentCodes, Reference.MISSING);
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
  private int classify(Joint match) {
    long code = match.code(side, node);
    int at = (int) Seeds.mix(code) & (RECENT - 1);
    if (recentCodes[at] != code || code == Reference.MISSING) {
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
