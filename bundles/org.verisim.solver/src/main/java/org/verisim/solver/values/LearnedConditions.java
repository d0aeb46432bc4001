package org.verisim.solver.values;

import java.util.ArrayList;
import java.util.List;

/**
 * The conditions that a step has had to meet so far. A new value must meet all that concern it, so
 * its range narrows as constraints are hit, and repairs do not undo each other.
 */
public final class LearnedConditions {

  /** A condition, and the cell that was changed for it. */
  public record MetCondition(ValueCondition condition, ModelQuantity.Cell changed) {}

  private final List<MetCondition> learned = new ArrayList<>();

  /** A huge step consults only this many of its latest conditions. */
  private final int consulted;

  public LearnedConditions(int consulted) {
    this.consulted = consulted;
  }

  public int size() {
    return learned.size();
  }

  public void add(ValueCondition condition, ModelQuantity.Cell changed) {
    learned.add(new MetCondition(condition, changed));
  }

  /** Keeps the first conditions. */
  public void truncate(int kept) {
    while (learned.size() > kept) {
      learned.remove(learned.size() - 1);
    }
  }

  public List<MetCondition> latest() {
    return learned.subList(Math.max(0, learned.size() - consulted), learned.size());
  }
}
