package org.verisim.query.batch;

import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;

/**
 * A hash join: the results of a plan, stored on first use and looked up by the key slots. It serves
 * as a value index, as an index on several keys at once, and, without keys, as the filtered inner
 * side of a cross product. Rows keep the order in which they were found.
 *
 * <p>Source: the classic hash join. Invariant: a look-up gives the same rows as running the plan
 * with those keys. Cost: one run of the plan, and then the rows found.
 */
final class HashJoin implements JoinStep {
  private static final int END = -1;

  private final BatchContext context;
  private final JoinPlan plan;
  private final int[] outputs;
  private final @Nullable ReachFilter filter;
  private final JoinStep next;
  private final TupleSet keys;
  private final IntList firstRows = new IntList();
  private final IntList cells = new IntList();
  private final IntList successors = new IntList();
  private final IntList groups = new IntList();

  /** For each row, the next one of its key that is of another group. */
  private int[] groupEnds = new int[0];

  private boolean filled;

  HashJoin(
      BatchContext context,
      JoinPlan plan,
      SlotSet keys,
      SlotSet outputs,
      @Nullable ReachFilter filter,
      JoinStep next) {
    this.context = context;
    this.plan = plan;
    this.keys = new TupleSet(keys.toArray());
    this.outputs = outputs.toArray();
    this.filter = filter;
    this.next = next;
  }

  @Override
  public boolean run(int[] frame) {
    if (!filled) {
      fill(frame.clone());
    }
    int key = keys.find(frame);
    int skipped = filter == null ? ReachFilter.NO_GROUP : filter.groupToSkip(frame);
    int row = key == TupleSet.ABSENT ? END : firstRows.get(key);
    while (row != END) {
      context.tick();
      if (skipped != ReachFilter.NO_GROUP && groups.get(row) == skipped) {
        row = groupEnds[row];
        continue;
      }
      for (int i = 0; i < outputs.length; i++) {
        frame[outputs[i]] = cells.get(row * outputs.length + i);
      }
      if (next.run(frame)) {
        return true;
      }
      row = successors.get(row);
    }
    return false;
  }

  private void fill(int[] scratch) {
    IntList lastRows = new IntList();
    plan.into(frame -> append(frame, lastRows)).run(scratch);
    groupEnds = new int[groups.size()];
    for (int row = groups.size() - 1; row >= 0; row--) {
      int successor = successors.get(row);
      boolean sameGroup = successor != END && groups.get(successor) == groups.get(row);
      groupEnds[row] = sameGroup ? groupEnds[successor] : successor;
    }
    filled = true;
  }

  private boolean append(int[] frame, IntList lastRows) {
    int row = successors.size();
    int key = keys.add(frame);
    if (key == firstRows.size()) {
      firstRows.add(row);
      lastRows.add(row);
    } else {
      successors.set(lastRows.get(key), row);
      lastRows.set(key, row);
    }
    successors.add(END);
    for (int slot : outputs) {
      cells.add(frame[slot]);
    }
    if (filter != null) {
      groups.add(filter.groupOfRow(frame));
    }
    return false;
  }
}
