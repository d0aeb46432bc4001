package org.verisim.solver.values;

import java.util.ArrayList;
import java.util.List;

/**
 * The conditions that a step has had to meet so far. A new value must meet all that concern it, so
 * its range narrows as constraints are hit, and repairs do not undo each other.
 */
public final class LearnedConditions {
  /** A huge step consults only its latest lessons. */
  private static final int CONSULTED = 128;

  /** A condition, and the cell that was changed for it. */
  public record Lesson(ValueCondition condition, ModelQuantity.Cell changed) {}

  private final List<Lesson> lessons = new ArrayList<>();

  public int size() {
    return lessons.size();
  }

  public void add(ValueCondition condition, ModelQuantity.Cell changed) {
    lessons.add(new Lesson(condition, changed));
  }

  /** Keeps the first lessons. */
  public void truncate(int kept) {
    while (lessons.size() > kept) {
      lessons.remove(lessons.size() - 1);
    }
  }

  public List<Lesson> latest() {
    return lessons.subList(Math.max(0, lessons.size() - CONSULTED), lessons.size());
  }
}
